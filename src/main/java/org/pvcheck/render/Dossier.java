package org.pvcheck.render;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pvcheck.report.Report;
import org.pvcheck.support.Problem;

/** Reports bound into one HTML or PDF document. */
final class Dossier {
  /** One design, in one jurisdiction or several. */
  private record Part(String digest, List<SideBySide> sideBySide, List<ReportView> reports) {}

  private final List<List<Report>> designs = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();

  void add(List<Report> reports) {
    designs.add(reports);
  }

  void addInvalid(List<Problem> problems) {
    problems.forEach(problem -> faults.add(problem.toString()));
  }

  void write(Format format, Optional<Paper> chosen, OutputStream out) throws IOException {

    Paper paper =
        chosen.orElseGet(
            () -> designs.isEmpty() ? Paper.A4 : Paper.usualFor(designs.get(0).get(0)));
    if (format == Format.PDF) {
      Pdf.write(html(paper, true, Pdf::canDraw), out);
    } else {
      out.write(html(paper, false, c -> true).getBytes(StandardCharsets.UTF_8));
    }
  }

  private String html(Paper paper, boolean pdf, java.util.function.IntPredicate drawable) {
    List<Part> parts = designs.stream().map(Dossier::part).toList();
    Map<String, Object> model =
        Map.of("parts", parts, "faults", faults, "paper", paper, "pdf", pdf);
    String styles =
        (pdf ? Html.resource("report.css") : Html.stylesheet())
            + Html.fill("paper", model, drawable);
    String title =
        parts.size() == 1
            ? Wording.project(designs.get(0).get(0))
            : parts.size() + " designs checked";
    return Html.fill(
        "page",
        Map.of(
            "title",
            "Plan review: " + title,
            "styles",
            styles,
            "body",
            Html.fill("dossier", model, drawable)),
        drawable);
  }

  private static Part part(List<Report> reports) {
    return new Part(
        reports.get(0).audit().designSha256(),
        reports.size() > 1 ? List.of(SideBySide.of(reports)) : List.of(),
        reports.stream().map(ReportView::new).toList());
  }
}
