package org.pvcheck.cli;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.pvcheck.design.Scope;
import org.pvcheck.support.InvalidInputException;
import org.pvcheck.support.Place;
import org.pvcheck.support.Spelling;
import picocli.CommandLine.Option;

/** The scopes that the person checking demands. */
final class RequireOption {
  private static final String ALL = "all";

  @Option(
      names = "--require",
      paramLabel = "SCOPE",
      split = ",",
      description =
          "Check this scope even if the design leaves it out: wiring, interconnection, safety or all.")
  private List<String> words = new ArrayList<>();

  Set<Scope> scopes() {
    Set<Scope> scopes = EnumSet.noneOf(Scope.class);
    for (String word : words) {
      if (word.equals(ALL)) {
        scopes.addAll(EnumSet.allOf(Scope.class));
      } else {
        scopes.add(Spelling.constant(Scope.class, word).orElseThrow(() -> unknown(word)));
      }
    }
    return scopes;
  }

  private static InvalidInputException unknown(String word) {
    List<String> known = new ArrayList<>(Spelling.words(Scope.class));
    known.add(ALL);
    return new InvalidInputException(
        new Place("pvcheck", 0),
        "--require",
        word + " is not a scope. " + Spelling.advice(word, known));
  }
}
