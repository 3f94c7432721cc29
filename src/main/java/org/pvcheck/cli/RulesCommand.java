package org.pvcheck.cli;

import picocli.CommandLine.Command;

/** {@code pvcheck rules}. */
@Command(hidden = true)
final class RulesCommand {
  @SuppressWarnings("UnusedVariable")
  RulesCommand(Terminal terminal) {}
}
