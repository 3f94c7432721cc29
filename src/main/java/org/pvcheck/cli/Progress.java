package org.pvcheck.cli;

import java.util.OptionalInt;

/** A line at the foot of the terminal that counts the designs, and makes way for other output. */
final class Progress implements AutoCloseable {
  private static final long NANOS_BETWEEN_DRAWINGS = 200_000_000;
  private static final int BAR_WIDTH = 30;

  private final Terminal terminal;
  private final boolean shown;
  private final OptionalInt expected;
  private int done;
  private int drawnWidth;
  private long drawnAt;

  Progress(Terminal terminal, boolean shown, OptionalInt expected) {
    this.terminal = terminal;
    this.shown = shown;
    this.expected = expected;
  }

  void step() {
    done++;
    if (shown && (drawnWidth == 0 || System.nanoTime() - drawnAt >= NANOS_BETWEEN_DRAWINGS)) {
      String line = done + " checked";
      if (expected.isPresent()) {
        int filled = (int) Math.min(BAR_WIDTH, (long) BAR_WIDTH * done / expected.getAsInt());
        String bar = "#".repeat(filled) + ".".repeat(BAR_WIDTH - filled);
        line = "[" + bar + "] " + done + " of " + expected.getAsInt() + " checked";
      }
      terminal.status("\r" + line);
      drawnWidth = line.length();
      drawnAt = System.nanoTime();
    }
  }

  void complain(String line) {
    close();
    terminal.complain(line);
  }

  /** Wipes the line. */
  @Override
  public void close() {
    if (drawnWidth > 0) {
      terminal.status("\r" + " ".repeat(drawnWidth) + "\r");
      drawnWidth = 0;
    }
  }
}
