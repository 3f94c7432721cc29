package org.pvcheck.render;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pvcheck.report.Outcome;
import org.pvcheck.report.Verdict;

/** Counts the verdicts and the failed rules of a run over many designs. */
public final class Tally {
  /** A rule, and the number of designs that fail it. */
  record Failure(String rule, String title, int designs) {}

  private static final int MOST_FAILURES_LISTED = 10;

  private final Map<Verdict, Integer> verdicts = new EnumMap<>(Verdict.class);
  private final Map<String, Failure> failures = new HashMap<>();
  private int designs;
  private int reports;
  private int invalid;
  private int partlyChecked;
  private int withWaivers;
  private boolean warned;

  /** Adds one design, which has a row for each jurisdiction. */
  public void add(List<ReportRow> rows) {
    designs++;
    Map<String, String> failed = new HashMap<>();
    for (ReportRow row : rows) {
      if (row.verdict().isEmpty()) {
        invalid++;
        continue;
      }
      reports++;
      verdicts.merge(row.verdict().get(), 1, Integer::sum);
      warned |= row.count(Outcome.WARN) > 0;
      if (row.verdict().get() == Verdict.COMPLIANT) {
        partlyChecked += row.notChecked().isEmpty() ? 0 : 1;
        withWaivers += Math.min(1, row.count(Outcome.WAIVED));
      }
      for (ReportRow.OpenRule rule : row.open()) {
        if (rule.outcome() == Outcome.FAIL) {
          failed.putIfAbsent(rule.id(), rule.title());
        }
      }
    }
    failed.forEach(
        (rule, title) ->
            failures.merge(
                rule,
                new Failure(rule, title, 1),
                (known, one) -> new Failure(rule, known.title(), known.designs() + 1)));
  }

  public int designs() {
    return designs;
  }

  public int invalid() {
    return invalid;
  }

  public int count(Verdict verdict) {
    return verdicts.getOrDefault(verdict, 0);
  }

  public boolean anyWarning() {
    return warned;
  }

  /** The closing lines of a run. */
  public String text() {
    Console out = new Console(false);
    out.line(headline());
    qualifications().forEach(out::line);
    List<Failure> frequent = frequentFailures();
    if (!frequent.isEmpty()) {
      out.line("Most frequent failures, in designs:");
      int width = frequent.stream().mapToInt(f -> f.rule().length()).max().orElseThrow();
      for (Failure failure : frequent) {
        out.line(
            ("%8s  %-" + width + "s  %s")
                .formatted(failure.designs(), failure.rule(), failure.title()));
      }
    }
    return out.toString();
  }

  String headline() {
    return "%s %s%s: %s compliant, %s non-compliant, %s incomplete, %s invalid"
        .formatted(
            designs,
            designs == 1 ? "design" : "designs",
            reports + invalid > designs ? " in " + reports + " reports" : "",
            count(Verdict.COMPLIANT),
            count(Verdict.NON_COMPLIANT),
            count(Verdict.INCOMPLETE),
            invalid);
  }

  /** What must be read beside the number of compliant designs. */
  List<String> qualifications() {
    List<String> lines = new ArrayList<>();
    if (partlyChecked > 0) {
      lines.add("Compliant with some scopes not checked: " + partlyChecked);
    }
    if (withWaivers > 0) {
      lines.add("Compliant with waivers: " + withWaivers);
    }
    return lines;
  }

  List<Failure> frequentFailures() {
    return failures.values().stream()
        .sorted(Comparator.comparingInt(Failure::designs).reversed().thenComparing(Failure::rule))
        .limit(MOST_FAILURES_LISTED)
        .toList();
  }
}
