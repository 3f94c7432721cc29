package org.pvcheck.render;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.pvcheck.report.Report;
import org.pvcheck.support.Spelling;

/** The forms that a report takes. */
public enum Format {
  TEXT,
  JSON,
  JSONL;

  /** Writes one report, and leaves the stream open. */
  public void write(Report report, OutputStream out) throws IOException {
    if (this == TEXT) {
      out.write(TextReport.of(report, false, false).getBytes(StandardCharsets.UTF_8));
    } else {
      Json.write(out, this == JSON, json -> new JsonReport(json).write(report));
    }
  }

  /** The format that a file's extension stands for. */
  public static Optional<Format> ofFile(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    String extension = name.substring(name.lastIndexOf('.') + 1);
    return extension.equals("txt") ? Optional.of(TEXT) : Spelling.constant(Format.class, extension);
  }

  @Override
  public String toString() {
    return Spelling.of(this);
  }
}
