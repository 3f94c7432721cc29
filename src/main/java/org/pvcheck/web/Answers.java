package org.pvcheck.web;

import io.javalin.http.Context;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.pvcheck.render.Json;
import org.pvcheck.support.Disk;

/** Answers are made whole before any byte is sent, so a failure never leaves half a report. */
final class Answers {
  static final String JSON = "application/json";

  private Answers() {}

  static byte[] bytes(Disk.Content content) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      content.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  /** Answers with an object that has these fields. */
  static void json(Context request, String mediaType, Json.Content fields) {
    Json.Content object =
        json -> {
          json.writeStartObject();
          fields.writeTo(json);
          json.writeEndObject();
        };
    request.contentType(mediaType).result(bytes(out -> Json.write(out, true, object)));
  }
}
