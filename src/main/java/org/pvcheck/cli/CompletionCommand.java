package org.pvcheck.cli;

import java.util.function.Supplier;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code pvcheck completion}. */
@Command(
    description = "Print the completion script for bash and zsh.",
    footer = "%nUse it with: source <(pvcheck completion)")
final class CompletionCommand implements Runnable {
  private final Terminal terminal;
  private final Supplier<CommandLine> everyCommand;

  CompletionCommand(Terminal terminal, Supplier<CommandLine> everyCommand) {
    this.terminal = terminal;
    this.everyCommand = everyCommand;
  }

  @Override
  public void run() {
    terminal.print(AutoComplete.bash("pvcheck", everyCommand.get()));
  }
}
