package org.pvcheck.cli;

import picocli.CommandLine.Command;

/** {@code pvcheck new}. */
@Command(hidden = true)
final class NewCommand {
  @SuppressWarnings("UnusedVariable")
  NewCommand(Terminal terminal) {}
}
