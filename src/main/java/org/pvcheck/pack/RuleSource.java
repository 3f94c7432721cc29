package org.pvcheck.pack;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pvcheck.design.Scope;
import org.pvcheck.support.Place;
import org.pvcheck.support.Spelling;

/**
 * One rule of a .drl file, as its author wrote it.
 *
 * @param name such as {@code fuse.rating}, or {@code fuse.rating: upper limit} for one case of it
 * @param annotations {@code title} and the like, without their quote marks
 * @param attributes the other words between the name and {@code when}
 * @param condition the tokens of the {@code when} part
 * @param action the tokens of the {@code then} part
 */
public record RuleSource(
    String name,
    Place place,
    int lastLine,
    Map<String, String> annotations,
    List<Token> attributes,
    List<Token> condition,
    List<Token> action) {

  /** A word, a punctuation mark, or text in quotes with the quotes taken off. */
  public record Token(String text, boolean quoted, int line) {
    public boolean is(String word) {
      return !quoted && text.equals(word);
    }
  }

  /** The id that findings carry: the name up to any colon. */
  public String id() {
    int colon = name.indexOf(':');
    return colon < 0 ? name : name.substring(0, colon).strip();
  }

  public String title() {
    return annotations.getOrDefault("title", "");
  }

  /** Its scope; empty if the annotation names none that exists. */
  public Optional<Scope> scope() {
    return Spelling.constant(
        Scope.class, annotations.getOrDefault("scope", Scope.STRINGS.toString()));
  }

  /** Whether it makes findings, as against only values. */
  public boolean isCheck() {
    return IntStream.range(1, action.size())
        .anyMatch(i -> action.get(i - 1).is("check") && action.get(i).is("."));
  }

  /**
   * The names of the values that its {@code when} part matches; an empty one for a pattern with
   * none.
   */
  public List<String> matchedValues() {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < condition.size(); i++) {
      if (condition.get(i).is("Value")) {
        names.add("");
      } else if (!names.isEmpty()
          && i >= 3
          && condition.get(i).quoted()
          && condition.get(i - 3).is("name")) {
        names.set(names.size() - 1, condition.get(i).text());
      }
    }
    return names;
  }
}
