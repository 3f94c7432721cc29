package org.pvcheck.render;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.pvcheck.pack.Severity;
import org.pvcheck.report.ComputedValue;
import org.pvcheck.report.Finding;
import org.pvcheck.report.FindingGroup;
import org.pvcheck.report.Outcome;
import org.pvcheck.report.Report;
import org.pvcheck.report.ValueGroup;
import org.pvcheck.report.Working;
import org.pvcheck.support.Problem;

/** The report for a terminal: the verdict, then each problem, then a count. */
public final class TextReport {
  private final Report report;
  private final Console out;
  private final Set<String> workingShown = new HashSet<>();

  private TextReport(Report report, boolean colour) {
    this.report = report;
    this.out = new Console(colour);
  }

  /** The text; {@code verbose} adds every pass and value. */
  public static String of(Report report, boolean verbose, boolean colour) {
    TextReport text = new TextReport(report, colour);
    text.write(verbose);
    return text.out.toString();
  }

  private void write(boolean verbose) {
    verdict();
    List<Finding> listed =
        report.findings().stream()
            .filter(finding -> verbose || finding.outcome().needsAttention())
            .toList();
    for (FindingGroup group : FindingGroup.of(listed)) {
      out.line("");
      finding(group, verbose);
    }
    if (verbose) {
      values();
    }
    out.section("Claims", Wording.claims(report).stream().map(TextReport::claim).toList());
    out.section("Waivers not applied", Wording.idleWaivers(report));
    out.section("Assumed", report.assumptions());
    out.line("");
    out.line(
        Wording.tally(report) + "." + (verbose ? "" : " Add -v to list every check and value."));
  }

  private void verdict() {
    Console.Tone tone =
        switch (report.verdict()) {
          case COMPLIANT -> Console.Tone.GOOD;
          case INCOMPLETE -> Console.Tone.DOUBTFUL;
          case NON_COMPLIANT -> Console.Tone.BAD;
        };
    out.heading(
        tone,
        report.verdict().toString().toUpperCase(Locale.ROOT),
        "  " + Wording.qualification(report));
    String project =
        report.design().root().text("project.name").map(name -> name + ", ").orElse("");
    out.line(project + report.source());
    out.line(report.jurisdiction().name());
    report
        .jurisdiction()
        .amendments()
        .forEach(amendment -> out.labelled("Amended", amendment.description()));
  }

  private void finding(FindingGroup group, boolean verbose) {
    Finding finding = group.first();
    boolean advisory =
        finding.outcome() == Outcome.UNDETERMINED && finding.severity() == Severity.WARN;
    out.heading(
        tone(finding.outcome()),
        Wording.outcome(finding),
        "  "
            + finding.rule()
            + (advisory ? " (advisory)" : "")
            + "  "
            + Wording.someOf(group.subjects()));
    boolean speaksForItself =
        finding.outcome() == Outcome.FAIL || finding.outcome() == Outcome.WARN;
    out.paragraph((speaksForItself ? "" : finding.title() + ". ") + finding.message());
    if (!group.missing().isEmpty()) {
      out.labelled("Missing", Wording.someOf(group.missing()));
    }
    if (!finding.remedy().isEmpty()) {
      out.labelled("Fix", finding.remedy());
    }
    finding.waived().ifPresent(waived -> out.labelled("Waiver", Wording.grant(waived.waiver())));
    out.labelled("Source", Wording.citation(finding.citation()));
    if (verbose || speaksForItself) {
      working(finding, !verbose);
    }
  }

  private void working(Finding finding, boolean withValues) {
    List<String> lines = new ArrayList<>();
    finding.working().forEach(test -> lines.add(test.formula() + ":  " + test.substituted()));
    if (withValues) {
      Working.valuesBehind(finding.working()).stream()
          .filter(value -> Wording.steps(value).size() > 2)
          .map(value -> labelFor(value, finding) + " = " + String.join(" = ", Wording.steps(value)))
          .filter(workingShown::add)
          .forEach(lines::add);
    }
    for (int i = 0; i < lines.size(); i++) {
      out.labelled(i == 0 ? "Working" : "", lines.get(i));
    }
  }

  static String ofInvalid(String source, List<Problem> problems) {
    Console out = new Console(false);
    out.line("INVALID  " + source);
    problems.forEach(problem -> out.line("  " + problem));
    return out.toString();
  }

  private static String claim(Finding finding) {
    return "%s: submitted %s, recomputed %s"
        .formatted(Wording.outcome(finding), Wording.value(finding), Wording.limit(finding));
  }

  private static String labelFor(ComputedValue value, Finding finding) {
    return value.subject().equals(finding.subject())
        ? value.name()
        : value.name() + " of " + value.subject();
  }

  private void values() {
    for (ValueGroup group : ValueGroup.of(report.values())) {
      out.line("");
      out.heading(Console.Tone.PLAIN, "Values", "  " + Wording.someOf(group.subjects()));
      for (ComputedValue value : group.values()) {
        String source =
            value.citation().map(citation -> "  (" + Wording.citation(citation) + ")").orElse("");
        out.paragraph(value.name() + " = " + String.join(" = ", Wording.steps(value)) + source);
      }
    }
  }

  private static Console.Tone tone(Outcome outcome) {
    return switch (outcome) {
      case FAIL -> Console.Tone.BAD;
      case UNDETERMINED, WARN, WAIVED -> Console.Tone.DOUBTFUL;
      case PASS -> Console.Tone.GOOD;
      case NOT_APPLICABLE -> Console.Tone.PLAIN;
    };
  }
}
