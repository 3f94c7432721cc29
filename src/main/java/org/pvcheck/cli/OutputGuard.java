package org.pvcheck.cli;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pvcheck.design.Design;
import org.pvcheck.document.Node;
import org.pvcheck.pack.Pack;
import org.pvcheck.support.Disk;
import org.pvcheck.support.InvalidInputException;
import org.pvcheck.support.Place;

/** Keeps {@code --output} from replacing a file that the run reads. */
final class OutputGuard {
  private final @Nullable Path output;

  OutputGuard(@Nullable Path output) {
    this.output = output != null && Files.isRegularFile(output) ? output : null;
  }

  /** Whether writing the output replaces a file. */
  boolean replacesFile() {
    return output != null;
  }

  /** Refuses the run if the output is this file, under any name. */
  void protect(String input) {
    try {
      if (output != null
          && Disk.isSameFile(output, Path.of(input.equals("-") ? "/dev/stdin" : input))) {
        throw new InvalidInputException(
            new Place(output.toString(), 0),
            "--output",
            "this file is one of the inputs; write the report elsewhere");
      }
    } catch (InvalidPathException noSuchFile) {
      // What is not a file cannot be overwritten.
    }
  }

  /** Protects the files that the design's values were imported from. */
  void protect(Design design) {
    if (output != null) {
      Set<String> files = new HashSet<>();
      gather(design.document(), files);
      files.forEach(this::protect);
    }
  }

  private static void gather(Node node, Set<String> files) {
    files.add(node.place().file());
    if (node instanceof Node.Mapping mapping) {
      mapping.entries().values().forEach(value -> gather(value, files));
    } else if (node instanceof Node.Sequence list) {
      list.items().forEach(item -> gather(item, files));
    }
  }

  void protect(Pack pack) {
    if (output != null) {
      String folder =
          pack.location().isEmpty() ? System.getProperty("pvcheck.home", ".") : pack.location();
      pack.files().keySet().forEach(file -> protect(folder + "/" + file));
    }
  }
}
