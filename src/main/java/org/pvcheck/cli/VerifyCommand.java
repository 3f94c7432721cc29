package org.pvcheck.cli;

import picocli.CommandLine.Command;

/** {@code pvcheck verify}. */
@Command(hidden = true)
final class VerifyCommand {
  @SuppressWarnings("UnusedVariable")
  VerifyCommand(Terminal terminal) {}
}
