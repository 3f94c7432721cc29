package org.pvcheck.render;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pvcheck.design.Scope;
import org.pvcheck.pack.Amendment;
import org.pvcheck.pack.Citation;
import org.pvcheck.quantity.Amount;
import org.pvcheck.report.ComputedValue;
import org.pvcheck.report.Finding;
import org.pvcheck.report.Outcome;
import org.pvcheck.report.Report;
import org.pvcheck.report.Waiver;
import org.pvcheck.report.WaiverUse;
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
    return coverage(report.notChecked());
  }

  private static String coverage(List<Scope> notChecked) {
    return notChecked.isEmpty()
        ? "All scopes checked"
        : notChecked.stream()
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

  /** What must be read beside the verdict: the waivers that it rests on, and what it leaves out. */
  public static String qualification(Report report) {
    return qualification(report.count(Outcome.WAIVED), report.notChecked());
  }

  static String qualification(long waived, List<Scope> notChecked) {
    return (waived == 0 ? "" : waived + " waived. ") + coverage(notChecked);
  }

  /** The outcome in capitals, with the original one if it was waived. */
  public static String outcome(Finding finding) {
    return finding.outcome().toString().toUpperCase(Locale.ROOT)
        + finding.waived().map(waived -> " (was " + waived.original() + ")").orElse("");
  }

  /** Such as "670.6 V against 600 V"; empty if the finding compares nothing. */
  public static String figures(Finding finding) {
    return finding.value().isEmpty() && finding.limit().isEmpty()
        ? ""
        : value(finding) + " against " + limit(finding);
  }

  /** Who granted the waiver, until when, and why. */
  public static String grant(Waiver waiver) {
    String until = waiver.expires().map(day -> " until " + day).orElse("");
    return "Granted by " + waiver.approver() + until + ": " + waiver.reason();
  }

  /** A sentence on each waiver that changed nothing. */
  public static List<String> idleWaivers(Report report) {
    Map<List<String>, List<String>> alike = new LinkedHashMap<>();
    for (WaiverUse use : report.waivers()) {
      if (!use.applied()) {
        Waiver waiver = use.waiver();
        String opening = waiver.place() + ": " + use.status() + " waiver of " + waiver.rule();
        alike
            .computeIfAbsent(List.of(opening, use.note()), key -> new ArrayList<>())
            .add(waiver.subject());
      }
    }
    return alike.entrySet().stream()
        .map(e -> e.getKey().get(0) + " on " + someOf(e.getValue()) + ". " + e.getKey().get(1))
        .toList();
  }

  static String value(Finding finding) {
    return beside(finding.value(), finding.limit());
  }

  static String limit(Finding finding) {
    return beside(finding.limit(), finding.value());
  }

  static String project(Report report) {
    return report.design().root().text("project.name").orElse(report.source());
  }

  static List<String> amendments(Report report) {
    return report.jurisdiction().amendments().stream().map(Amendment::description).toList();
  }

  /** Findings whose value is the submitter's figure, and whose limit is the recomputed one. */
  static List<Finding> claims(Report report) {
    return report.findings().stream().filter(f -> f.rule().equals("claims.match")).toList();
  }

  private static String beside(Optional<Amount> shown, Optional<Amount> other) {
    return shown.map(amount -> amount.textBeside(other.orElse(amount))).orElse("unknown");
  }
}
