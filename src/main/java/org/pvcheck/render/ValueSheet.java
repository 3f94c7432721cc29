package org.pvcheck.render;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pvcheck.report.ComputedValue;
import org.pvcheck.report.ValueGroup;
import org.pvcheck.report.Working;

/** The worksheet of one subject, which stands for others like it. */
record ValueSheet(String subjects, String example, List<Line> values) {
  private static final int MOST_INPUTS = 12;

  record Line(
      String title,
      String name,
      List<String> steps,
      String result,
      String method,
      List<String> inputs) {}

  static ValueSheet of(ValueGroup group, Temperatures temperatures) {
    return new ValueSheet(
        Subjects.brief(group.subjects()),
        group.subjects().size() > 1 ? group.subjects().get(0) : "",
        group.values().stream().map(value -> line(value, temperatures)).toList());
  }

  private static Line line(ComputedValue value, Temperatures temperatures) {
    List<String> steps = new ArrayList<>(Wording.steps(value));
    steps.remove(value.value().text());
    List<String> inputs = new ArrayList<>(inputs(value.working(), temperatures));
    value.assumptions().forEach(assumed -> inputs.add("Assumed: " + temperatures.show(assumed)));
    return new Line(
        value.title(),
        value.name(),
        steps,
        temperatures.show(value.value().text()),
        value.citation().map(Wording::citation).orElse(""),
        inputs);
  }

  /** Each input with its origin. A sum over a whole plant names each figure once. */
  static List<String> inputs(Working working, Temperatures temperatures) {
    Map<String, List<String>> origins = new LinkedHashMap<>();
    for (Working.Term term : working.inputs()) {
      origins
          .computeIfAbsent(
              term.name() + " = " + temperatures.show(term.value().text()),
              key -> new ArrayList<>())
          .add(term.origin());
    }
    List<String> lines = new ArrayList<>();
    origins.forEach(
        (input, from) -> {
          String others = from.size() > 1 ? " and " + (from.size() - 1) + " more" : "";
          lines.add(input + " — " + from.get(0) + others);
        });
    if (lines.size() <= 2 * MOST_INPUTS) {
      return lines;
    }
    String rest = "and " + (lines.size() - MOST_INPUTS) + " more, listed in the JSON report";
    return Stream.concat(lines.stream().limit(MOST_INPUTS), Stream.of(rest)).toList();
  }
}
