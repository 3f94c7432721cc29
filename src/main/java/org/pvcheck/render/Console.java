package org.pvcheck.render;

import java.util.List;
import org.apache.commons.text.WordUtils;

/** Lines of text for a terminal: wrapped, free of control characters, and coloured if asked. */
public final class Console {
  /** What a piece of text stands for. */
  public enum Tone {
    BAD("1;31"),
    DOUBTFUL("1;33"),
    GOOD("1;32"),
    PLAIN("1");

    private final String code;

    Tone(String code) {
      this.code = code;
    }
  }

  private static final int WIDTH = 110;
  private static final int LABEL_WIDTH = 11;

  private final StringBuilder text = new StringBuilder();
  private final boolean colour;

  public Console(boolean colour) {
    this.colour = colour;
  }

  public void line(String line) {
    text.append(Printable.of(line)).append('\n');
  }

  /** A line that starts with a highlighted word. */
  public void heading(Tone tone, String word, String rest) {
    String safe = Printable.of(word);
    text.append(colour ? "\u001b[" + tone.code + "m" + safe + "\u001b[0m" : safe);
    line(rest);
  }

  /** Paragraphs under a title; nothing if there are none. */
  public void section(String title, List<String> paragraphs) {
    if (!paragraphs.isEmpty()) {
      line("");
      heading(Tone.PLAIN, title, "");
      paragraphs.forEach(this::paragraph);
    }
  }

  /** An indented paragraph. */
  public void paragraph(String paragraph) {
    wrapped("  ", "  ", paragraph);
  }

  /** A paragraph with a label in the margin. */
  public void labelled(String label, String paragraph) {
    String margin = "  " + label;
    wrapped(
        margin + " ".repeat(Math.max(1, LABEL_WIDTH - margin.length())),
        " ".repeat(LABEL_WIDTH + 2),
        paragraph);
  }

  private void wrapped(String first, String following, String paragraph) {
    // The pattern keeps a number and its unit on one line.
    String lines =
        WordUtils.wrap(
            Printable.of(paragraph),
            WIDTH - following.length(),
            "\n" + following,
            false,
            "(?<!\\d) ");
    text.append(first).append(lines).append('\n');
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
