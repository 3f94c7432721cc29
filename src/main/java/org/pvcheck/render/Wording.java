package org.pvcheck.render;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pvcheck.design.Scope;
import org.pvcheck.pack.Citation;
import org.pvcheck.report.ComputedValue;
import org.pvcheck.report.Outcome;
import org.pvcheck.report.Report;
import org.pvcheck.report.Working;

/** Phrases that every format for people shares. */
public final class Wording {
  private static final int MOST_LISTED = 4;

  private Wording() {}

  /** The first few names, and how many more there are. */
  public static String someOf(List<String> names) {
    if (names.size() <= MOST_LISTED) {
      return String.join(", ", names);
    }
    int shown = MOST_LISTED - 1;
    return String.join(", ", names.subList(0, shown)) + " and " + (names.size() - shown) + " more";
  }

  /** The scopes on which the verdict says nothing. */
  public static String coverage(Report report) {
    return report.notChecked().isEmpty()
        ? "All scopes checked"
        : report.notChecked().stream()
            .map(Scope::toString)
            .collect(Collectors.joining(", ", "Not checked: ", ""));
  }

  /** The reference, with the kind of authority and how it was confirmed. */
  public static String citation(Citation citation) {
    return citation.reference() + " [" + citation.basis() + ", " + citation.status() + "]";
  }

  /** The formula, its numbers and its result, leaving out a step that repeats the one before. */
  public static List<String> steps(ComputedValue value) {
    Working working = value.working();
    return Stream.of(working.formula(), working.substituted(), value.value().text())
        .distinct()
        .toList();
  }

  /** How many findings have each outcome. */
  public static String tally(Report report) {
    return Stream.of(Outcome.values())
        .filter(outcome -> outcome == Outcome.PASS || report.count(outcome) > 0)
        .map(outcome -> counted(report.count(outcome), outcome))
        .collect(Collectors.joining(", "));
  }

  private static String counted(long count, Outcome outcome) {
    String word =
        switch (outcome) {
          case FAIL -> "failed";
          case WARN -> count == 1 ? "warning" : "warnings";
          case PASS -> "passed";
          case NOT_APPLICABLE -> "not applicable";
          default -> outcome.toString();
        };
    return count + " " + word;
  }
}
