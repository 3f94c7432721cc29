package org.pvcheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pvcheck.support.Disk;
import org.pvcheck.support.InvalidInputException;
import org.pvcheck.support.Place;

/** Standard output, or a file that is replaced only once it is complete. */
final class Destination {
  private Destination() {}

  static void write(@Nullable Path file, Terminal terminal, Disk.Content content)
      throws IOException {
    if (file == null || file.toString().equals("-")) {
      try {
        content.writeTo(terminal.out());
      } finally {
        terminal.out().flush();
      }
      return;
    }
    try {
      Disk.replace(file, content);
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  static InvalidInputException unwritable(Path path, IOException cause) {
    return new InvalidInputException(
        new Place(path.toString(), 0), "", "cannot be written: " + Disk.reason(cause));
  }
}
