package org.pvcheck.cli;

import picocli.CommandLine.Command;

/** {@code pvcheck serve}. */
@Command(hidden = true)
final class ServeCommand {
  @SuppressWarnings("UnusedVariable")
  ServeCommand(Terminal terminal) {}
}
