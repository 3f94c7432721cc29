package org.pvcheck.render;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pvcheck.design.Entry;
import org.pvcheck.quantity.Datum;
import org.pvcheck.report.Audit;
import org.pvcheck.report.ComputedValue;
import org.pvcheck.report.Finding;
import org.pvcheck.report.FindingGroup;
import org.pvcheck.report.Outcome;
import org.pvcheck.report.Report;
import org.pvcheck.report.ValueGroup;
import org.pvcheck.report.Verdict;
import org.pvcheck.report.Working;

/** What the templates read of one report. */
final class ReportView {
  record Fact(String label, String text) {}

  record Claim(String title, String claimed, String computed, Badge badge) {}

  private final Report report;
  private final Temperatures temperatures;
  private final List<FindingGroup> groups;

  ReportView(Report report) {
    this.report = report;
    this.temperatures = Temperatures.of(report);
    this.groups = FindingGroup.of(report.findings());
  }

  String heading() {
    return report.verdict() == Verdict.COMPLIANT ? "Plan review report" : "Correction notice";
  }

  String project() {
    return Wording.project(report);
  }

  String digest() {
    return report.audit().designSha256();
  }

  Badge verdict() {
    return Badge.of(report.verdict());
  }

  String qualification() {
    return Wording.qualification(report);
  }

  String tally() {
    return Wording.tally(report);
  }

  List<Fact> particulars() {
    List<Fact> facts = new ArrayList<>();
    stated("Permit or job", "project.id", facts);
    stated("Address", "project.address", facts);
    stated("Designer", "project.designer", facts);
    stated("Revision", "project.revision", facts);
    stated("Design date", "project.date", facts);
    facts.add(new Fact("Design file", report.source()));
    add(
        "System",
        Stream.of(
                total("module_count", " modules"),
                total("dc_power", " DC"),
                total("ac_power", " AC"))
            .flatMap(Optional::stream)
            .collect(Collectors.joining(", ")),
        facts);
    facts.add(new Fact("Jurisdiction", report.jurisdiction().name()));
    add("Edition", editions(), facts);
    List<String> amendments = Wording.amendments(report);
    facts.add(
        new Fact("Amendments", amendments.isEmpty() ? "None" : String.join("; ", amendments)));
    facts.add(
        new Fact(
            "Checked",
            report.audit().checkedAt().toString().replaceFirst("T(.....).*", " $1 UTC")));
    return facts;
  }

  List<FindingView> corrections() {
    return findings(Finding::needsCorrection);
  }

  List<FindingView> waived() {
    return findings(finding -> finding.outcome() == Outcome.WAIVED);
  }

  List<FindingView> advisories() {
    return findings(
        f -> f.outcome().needsAttention() && !f.needsCorrection() && f.waived().isEmpty());
  }

  List<FindingView> checks() {
    return findings(finding -> true);
  }

  /** The inputs that checks read directly, such as ratings. The worksheet has the computed ones. */
  List<String> checkInputs() {
    return groups.stream()
        .flatMap(group -> group.first().working().stream())
        .map(
            working ->
                new Working(
                    "",
                    "",
                    working.inputs().stream().filter(term -> term.computed().isEmpty()).toList()))
        .flatMap(working -> ValueSheet.inputs(working, temperatures).stream())
        .distinct()
        .sorted()
        .toList();
  }

  List<String> idleWaivers() {
    return Wording.idleWaivers(report);
  }

  List<Claim> claims() {
    return Wording.claims(report).stream()
        .map(f -> new Claim(f.title(), Wording.value(f), Wording.limit(f), Badge.of(f)))
        .toList();
  }

  List<Chart> charts() {
    return Charts.of(report);
  }

  List<Fact> climate() {
    List<Fact> facts = new ArrayList<>();
    Entry design = report.design().root();
    temperature("Lowest ambient", "site.min_temperature", facts);
    temperature("Highest ambient", "site.max_temperature", facts);
    temperature("Highest cell", "site.max_cell_temperature", facts);
    facts.add(new Fact("Source", design.text("site.temperature_source").orElse("Not stated")));
    return facts;
  }

  List<String> assumptions() {
    return report.assumptions().stream().map(temperatures::show).toList();
  }

  List<Fact> labels() {
    Map<Fact, List<String>> alike = new LinkedHashMap<>();
    for (ComputedValue value : report.values()) {
      if (value.name().startsWith("label_")) {
        alike
            .computeIfAbsent(
                new Fact(value.title(), value.value().text()), key -> new ArrayList<>())
            .add(value.subject());
      }
    }
    return alike.entrySet().stream()
        .map(
            e ->
                new Fact(
                    e.getKey().label(), e.getKey().text() + " on " + Subjects.all(e.getValue())))
        .toList();
  }

  List<ValueSheet> sheets() {
    return ValueGroup.of(report.values()).stream()
        .map(group -> ValueSheet.of(group, temperatures))
        .toList();
  }

  List<Fact> audit() {
    Audit audit = report.audit();
    return List.of(
        new Fact("Design file", report.source()),
        new Fact("Design SHA-256", audit.designSha256()),
        new Fact("Jurisdiction", report.jurisdiction().id()),
        new Fact("Rules SHA-256", audit.packSha256()),
        new Fact("Program", "pvcheck " + audit.version()),
        new Fact("Checked at", audit.checkedAt().toString()));
  }

  private List<FindingView> findings(Predicate<Finding> wanted) {
    return FindingView.of(groups, wanted, temperatures);
  }

  private String editions() {
    return groups.stream()
        .map(group -> group.first().citation())
        .filter(citation -> !citation.edition().isEmpty())
        .map(citation -> citation.standard() + " (" + citation.edition() + ")")
        .distinct()
        .sorted()
        .collect(Collectors.joining(", "));
  }

  private Optional<String> total(String name, String suffix) {
    return report
        .value("system", name)
        .map(ComputedValue::value)
        .filter(Datum::known)
        .map(value -> value.text() + suffix);
  }

  private void stated(String label, String field, List<Fact> facts) {
    add(label, report.design().root().text(field).orElse(""), facts);
  }

  private void temperature(String label, String field, List<Fact> facts) {
    report
        .design()
        .root()
        .input(field)
        .ifPresent(i -> add(label, temperatures.show(i.value().text()) + " — " + i.place(), facts));
  }

  private static void add(String label, String text, List<Fact> facts) {
    if (!text.isEmpty()) {
      facts.add(new Fact(label, text));
    }
  }
}
