package org.pvcheck.cli;

import picocli.CommandLine.Command;

/** {@code pvcheck size}. */
@Command(hidden = true)
final class SizeCommand {
  @SuppressWarnings("UnusedVariable")
  SizeCommand(Terminal terminal) {}
}
