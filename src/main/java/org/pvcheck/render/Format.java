package org.pvcheck.render;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pvcheck.report.Report;
import org.pvcheck.support.Spelling;

/** The forms that a report takes. */
public enum Format {
  TEXT,
  JSON,
  JSONL,
  HTML,
  PDF;

  /** Whether it is a document to print, made whole at the end. */
  public boolean isPaged() {
    return this == HTML || this == PDF;
  }

  /** Writes one report, and leaves the stream open. */
  public void write(Report report, OutputStream out) throws IOException {
    if (this == TEXT) {
      out.write(TextReport.of(report, false, false).getBytes(StandardCharsets.UTF_8));
    } else if (isPaged()) {
      Dossier dossier = new Dossier();
      dossier.add(List.of(report));
      dossier.write(this, Optional.empty(), out);
    } else {
      Json.write(out, this == JSON, json -> new JsonReport(json).write(report));
    }
  }

  /** The format that a file's extension stands for. */
  public static Optional<Format> ofFile(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    String extension = name.substring(name.lastIndexOf('.') + 1);
    return switch (extension) {
      case "txt" -> Optional.of(TEXT);
      case "htm" -> Optional.of(HTML);
      default -> Spelling.constant(Format.class, extension);
    };
  }

  @Override
  public String toString() {
    return Spelling.of(this);
  }
}
