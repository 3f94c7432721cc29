package org.pvcheck.render;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pvcheck.quantity.Amount;
import org.pvcheck.quantity.Datum;
import org.pvcheck.report.ComputedValue;
import org.pvcheck.report.Finding;
import org.pvcheck.report.Outcome;
import org.pvcheck.report.Report;

/** Chooses what the charts show. Every figure in them is a finding's or a computed value. */
final class Charts {
  /** A limit to draw: the rule for its lower end, if it has one, and the rule for its upper end. */
  private record Limit(String label, String lowerRule, String upperRule) {}

  private static final List<Limit> VOLTAGE =
      List.of(
          new Limit("MPPT window", "mppt.min-voltage", "mppt.max-voltage"),
          new Limit("Inverter maximum", "", "voltage.inverter-max"),
          new Limit("Optimizer input", "", "optimizer.input-voltage"),
          new Limit("Code ceiling", "", "voltage.code-max"),
          new Limit("Module rating", "", "voltage.module-max"));
  private static final List<Limit> CURRENT =
      List.of(
          new Limit("Short circuit", "", "current.short-circuit"),
          new Limit("Operating", "", "current.input"),
          new Limit("Cloud edge", "", "current.cloud-edge"));

  private Charts() {}

  /** A chart for each distinct string, then for each distinct MPPT. */
  static List<Chart> of(Report report) {
    Map<String, Map<String, Finding>> bySubject = new LinkedHashMap<>();
    for (Finding finding : report.findings()) {
      if (finding.outcome() != Outcome.NOT_APPLICABLE) {
        bySubject
            .computeIfAbsent(finding.subject(), key -> new HashMap<>())
            .merge(
                finding.rule(),
                finding,
                java.util.function.BinaryOperator.minBy(Finding.WORST_FIRST));
      }
    }
    Map<String, Datum> hot = named(report, "vmp_hot");
    Map<String, Datum> cold = named(report, "voc_cold");
    Map<List<Chart.Bar>, List<String>> strings = new LinkedHashMap<>();
    Map<List<Chart.Bar>, List<String>> mppts = new LinkedHashMap<>();
    bySubject.forEach(
        (subject, findings) -> {
          List<Chart.Bar> voltage = bars(VOLTAGE, findings, false);
          if (!voltage.isEmpty()) {
            voltage.add(0, range(hot.get(subject), cold.get(subject)));
            strings.computeIfAbsent(voltage, key -> new ArrayList<>()).add(subject);
          }
          List<Chart.Bar> current = bars(CURRENT, findings, true);
          if (!current.isEmpty()) {
            mppts.computeIfAbsent(current, key -> new ArrayList<>()).add(subject);
          }
        });
    List<Chart> charts = new ArrayList<>();
    strings.forEach(
        (bars, subjects) -> charts.add(Chart.of("String voltage", "V", subjects, bars)));
    mppts.forEach((bars, subjects) -> charts.add(Chart.of("MPPT current", "A", subjects, bars)));
    return charts;
  }

  private static Map<String, Datum> named(Report report, String name) {
    return report.values().stream()
        .filter(value -> value.name().equals(name))
        .collect(Collectors.toMap(ComputedValue::subject, ComputedValue::value, (a, b) -> a));
  }

  private static Chart.Bar range(@Nullable Datum hot, @Nullable Datum cold) {
    List<Double> known =
        Stream.of(hot, cold)
            .filter(Amount.class::isInstance)
            .map(Amount.class::cast)
            .map(Amount::base)
            .toList();
    String top = cold == null ? "unknown" : cold.text();
    // A string that optimizers regulate has no operating range of its own.
    String label =
        hot == null ? "Highest voltage " + top : "Hot Vmp " + hot.text() + " to cold Voc " + top;
    return known.size() == 2
        ? new Chart.Bar(label, known, List.of(), Optional.empty())
        : new Chart.Bar(label, List.of(), known, Optional.empty());
  }

  private static List<Chart.Bar> bars(
      List<Limit> limits, Map<String, Finding> findings, boolean withValue) {
    List<Chart.Bar> bars = new ArrayList<>();
    for (Limit limit : limits) {
      Optional<Finding> lower = Optional.ofNullable(findings.get(limit.lowerRule()));
      Optional<Finding> upper = Optional.ofNullable(findings.get(limit.upperRule()));
      List<Finding> tested = Stream.concat(lower.stream(), upper.stream()).toList();
      if (tested.isEmpty()) {
        continue;
      }
      Optional<Double> low =
          limit.lowerRule().isEmpty()
              ? Optional.of(0.0)
              : lower.flatMap(Finding::limit).map(Amount::base);
      Optional<Double> high = upper.flatMap(Finding::limit).map(Amount::base);
      String value = withValue ? Wording.value(tested.get(0)) + ", limit " : "";
      String from = limit.lowerRule().isEmpty() ? "" : limitOf(lower) + " to ";
      bars.add(
          new Chart.Bar(
              limit.label() + " " + value + from + limitOf(upper),
              low.isPresent() && high.isPresent() ? List.of(low.get(), high.get()) : List.of(),
              tested.stream().flatMap(f -> f.value().stream()).map(Amount::base).toList(),
              tested.stream().min(Finding.WORST_FIRST).map(f -> Badge.of(f.outcome()))));
    }
    return bars;
  }

  private static String limitOf(Optional<Finding> finding) {
    return finding.map(Wording::limit).orElse("not checked");
  }
}
