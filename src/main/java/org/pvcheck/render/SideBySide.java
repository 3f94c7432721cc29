package org.pvcheck.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pvcheck.report.Finding;
import org.pvcheck.report.Report;

/** One design's findings in several jurisdictions, a column for each. */
record SideBySide(String project, List<Column> columns, List<Row> rows, int agreed) {
  record Column(String id, String name, Badge verdict, String qualification) {}

  record Row(String rule, String subjects, List<Cell> cells) {}

  record Cell(Badge badge, String figures, String clause) {}

  private static final Cell ABSENT = new Cell(new Badge("not-applicable", "no such check"), "", "");

  /** Rows are the checks that need attention in any of the jurisdictions. */
  static SideBySide of(List<Report> reports) {
    Map<List<String>, Finding[]> checks = new LinkedHashMap<>();
    for (int i = 0; i < reports.size(); i++) {
      for (Finding finding : reports.get(i).findings()) {
        Finding[] row =
            checks.computeIfAbsent(
                List.of(finding.rule(), finding.subject()), key -> new Finding[reports.size()]);
        if (row[i] == null || Finding.WORST_FIRST.compare(finding, row[i]) < 0) {
          row[i] = finding;
        }
      }
    }
    List<Finding[]> open =
        checks.values().stream()
            .filter(row -> worst(row).outcome().needsAttention())
            .sorted(Comparator.comparing(SideBySide::worst, Finding.WORST_FIRST))
            .toList();
    Map<Row, List<String>> alike = new LinkedHashMap<>();
    for (Finding[] row : open) {
      List<Cell> cells = Stream.of(row).map(SideBySide::cell).toList();
      alike
          .computeIfAbsent(new Row(worst(row).rule(), "", cells), key -> new ArrayList<>())
          .add(worst(row).subject());
    }
    List<Row> rows = new ArrayList<>();
    alike.forEach(
        (row, subjects) -> rows.add(new Row(row.rule(), Subjects.brief(subjects), row.cells())));
    return new SideBySide(
        Wording.project(reports.get(0)),
        reports.stream().map(SideBySide::column).toList(),
        rows,
        checks.size() - open.size());
  }

  /** The table for a terminal. */
  String text() {
    List<List<String>> lines = new ArrayList<>();
    lines.add(line("", columns.stream().map(Column::id)));
    lines.add(line("Verdict", columns.stream().map(column -> column.verdict().text())));
    for (Row row : rows) {
      lines.add(List.of());
      lines.add(line(row.rule(), row.cells().stream().map(cell -> cell.badge().text())));
      lines.add(line("  " + row.subjects(), row.cells().stream().map(Cell::figures)));
    }
    int[] widths = new int[columns.size() + 1];
    for (List<String> line : lines) {
      Arrays.setAll(widths, i -> Math.max(widths[i], i < line.size() ? line.get(i).length() : 0));
    }
    Console out = new Console(false);
    out.line("Side by side: " + project);
    for (List<String> line : lines) {
      out.line(
          IntStream.range(0, line.size())
              .mapToObj(i -> line.get(i) + " ".repeat(widths[i] + 3 - line.get(i).length()))
              .collect(Collectors.joining())
              .stripTrailing());
    }
    out.line("");
    columns.forEach(column -> out.line(column.id() + ": " + column.qualification()));
    out.line(agreed + " other checks need attention in none of them.");
    return out.toString();
  }

  private static List<String> line(String first, Stream<String> cells) {
    return Stream.concat(Stream.of(first), cells).map(cell -> cell.replace('\u00a0', ' ')).toList();
  }

  private static Finding worst(Finding[] row) {
    return Stream.of(row).filter(Objects::nonNull).min(Finding.WORST_FIRST).orElseThrow();
  }

  private static Column column(Report report) {
    return new Column(
        report.jurisdiction().id(),
        report.jurisdiction().name(),
        Badge.of(report.verdict()),
        Wording.qualification(report));
  }

  private static Cell cell(@Nullable Finding finding) {
    return finding == null
        ? ABSENT
        : new Cell(
            Badge.of(finding), Wording.figures(finding), Wording.citation(finding.citation()));
  }
}
