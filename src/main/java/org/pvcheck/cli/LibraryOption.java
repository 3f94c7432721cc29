package org.pvcheck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pvcheck.read.DesignReader;
import picocli.CommandLine.Option;

/** The folders, beside a design's own, in which the files that it names are looked for. */
final class LibraryOption {
  @Option(
      names = "--library",
      paramLabel = "DIR",
      description = "A folder of equipment files that designs may refer to. Repeatable.")
  private List<Path> folders = new ArrayList<>();

  DesignReader reader() {
    return new DesignReader(folders);
  }
}
