package org.pvcheck.render;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.pvcheck.report.Report;
import org.pvcheck.support.Problem;

/**
 * Writes one report after another. In JSON, several make an array; in HTML and PDF, one document.
 */
public final class ReportStream {
  private final Format format;
  private final boolean several;
  private final boolean verbose;
  private final boolean colour;
  private final OutputStream out;
  private final Dossier dossier = new Dossier();
  private Optional<Paper> paper = Optional.empty();
  private boolean started;

  public ReportStream(
      Format format, boolean several, boolean verbose, boolean colour, OutputStream out) {
    this.format = format;
    this.several = several;
    this.verbose = verbose;
    this.colour = colour;
    this.out = out;
  }

  /** Overrides the paper that is usual for the design. */
  public void printOn(Paper size) {
    paper = Optional.of(size);
  }

  public void add(Report report) throws IOException {
    add(List.of(report));
  }

  /** Adds the reports on one design. People get several of them side by side first. */
  public void add(List<Report> reports) throws IOException {
    if (format.isPaged()) {
      dossier.add(reports);
      return;
    }
    if (format == Format.TEXT && reports.size() > 1) {
      separate();
      print(SideBySide.of(reports).text());
    }
    for (Report report : reports) {
      separate();
      if (format == Format.TEXT) {
        print(TextReport.of(report, verbose, colour));
      } else {
        format.write(report, out);
      }
    }
  }

  public void addInvalid(String source, List<Problem> problems) throws IOException {
    if (format.isPaged()) {
      dossier.addInvalid(problems);
    } else if (format != Format.TEXT) {
      separate();
      Json.write(
          out, format == Format.JSON, json -> new JsonReport(json).writeInvalid(source, problems));
    } else if (several) {
      separate();
      print("INVALID  " + Printable.of(source) + "\n");
    }
  }

  public void finish() throws IOException {
    if (format.isPaged()) {
      dossier.write(format, paper, out);
    } else if (several && format == Format.JSON) {
      print("]\n");
    }
  }

  private void separate() throws IOException {
    if (several && format == Format.JSON) {
      print(started ? "," : "[");
    } else if (started && format == Format.TEXT) {
      print("\n\n");
    }
    started = true;
  }

  private void print(String text) throws IOException {
    out.write(text.getBytes(StandardCharsets.UTF_8));
  }
}
