package org.pvcheck.cli;

import org.pvcheck.support.InvalidInputException;
import picocli.CommandLine.Option;

/** The form of the answer of {@code size} and {@code catalog match}. */
final class AdviceOptions {
  /** The forms that advice takes. */
  enum Style {
    TEXT,
    JSON
  }

  @Option(
      names = {"-f", "--format"},
      paramLabel = "FORMAT",
      description = "text or json. Default: text.")
  private Style style = Style.TEXT;

  boolean json() {
    return style == Style.JSON;
  }

  static int atLeast(int least, int value, String option) {
    if (value < least) {
      throw new InvalidInputException(
          KitOptions.COMMAND_LINE, option, "must be " + least + " or more");
    }
    return value;
  }
}
