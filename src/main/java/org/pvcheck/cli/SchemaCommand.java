package org.pvcheck.cli;

import picocli.CommandLine.Command;

/** {@code pvcheck schema}. */
@Command(hidden = true)
final class SchemaCommand {
  @SuppressWarnings("UnusedVariable")
  SchemaCommand(Terminal terminal) {}
}
