package org.pvcheck.cli;

import picocli.CommandLine.Command;

/** {@code pvcheck catalog}. */
@Command(hidden = true)
final class CatalogCommand {
  @SuppressWarnings("UnusedVariable")
  CatalogCommand(Terminal terminal) {}
}
