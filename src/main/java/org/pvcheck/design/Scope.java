package org.pvcheck.design;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pvcheck.support.InvalidInputException;
import org.pvcheck.support.Place;
import org.pvcheck.support.Spelling;

/** A part of the permit that is checked, or left out, as a whole. */
public enum Scope {
  STRINGS,
  WIRING,
  INTERCONNECTION,
  SAFETY;

  /**
   * The scopes that these words name; {@code all} is every one.
   *
   * @throws InvalidInputException naming the place and path, for any other word
   */
  public static Set<Scope> named(List<String> words, Place place, String path) {
    Set<Scope> scopes = EnumSet.noneOf(Scope.class);
    for (String word : words) {
      Optional<Scope> scope = Spelling.constant(Scope.class, word);
      if (scope.isEmpty() && !word.equals("all")) {
        List<String> known = new ArrayList<>(Spelling.words(Scope.class));
        known.add("all");
        throw new InvalidInputException(
            place, path, word + " is not a scope. " + Spelling.advice(word, known));
      }
      scopes.addAll(scope.map(EnumSet::of).orElse(EnumSet.allOf(Scope.class)));
    }
    return scopes;
  }

  @Override
  public String toString() {
    return Spelling.of(this);
  }
}
