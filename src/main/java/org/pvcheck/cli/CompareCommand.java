package org.pvcheck.cli;

import picocli.CommandLine.Command;

/** {@code pvcheck compare}. */
@Command(hidden = true)
final class CompareCommand {
  @SuppressWarnings("UnusedVariable")
  CompareCommand(Terminal terminal) {}
}
