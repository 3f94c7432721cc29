package org.pvcheck.render;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.pvcheck.report.Report;
import org.pvcheck.support.Problem;

/** Writes one report after another. In JSON, several make an array. */
public final class ReportStream {
  private final Format format;
  private final boolean several;
  private final boolean verbose;
  private final boolean colour;
  private final OutputStream out;
  private boolean started;

  public ReportStream(
      Format format, boolean several, boolean verbose, boolean colour, OutputStream out) {
    this.format = format;
    this.several = several;
    this.verbose = verbose;
    this.colour = colour;
    this.out = out;
  }

  public void add(Report report) throws IOException {
    separate();
    if (format == Format.TEXT) {
      print(TextReport.of(report, verbose, colour));
    } else {
      format.write(report, out);
    }
  }

  public void addInvalid(String source, List<Problem> problems) throws IOException {
    if (format != Format.TEXT) {
      separate();
      Json.write(
          out, format == Format.JSON, json -> new JsonReport(json).writeInvalid(source, problems));
    } else if (several) {
      separate();
      print("INVALID  " + Printable.of(source) + "\n");
    }
  }

  public void finish() throws IOException {
    if (several && format == Format.JSON) {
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
