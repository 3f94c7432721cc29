package org.pvcheck.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pvcheck.design.Design;
import org.pvcheck.document.Documents;
import org.pvcheck.read.DesignReader;
import org.pvcheck.support.Disk;
import org.pvcheck.support.InvalidInputException;
import org.pvcheck.support.Place;

/** Finds the designs that the arguments of {@code check} stand for. */
final class Submissions {
  private static final Pattern DESIGN =
      Pattern.compile("(?i)(?!\\.)(?!.*\\.test\\.ya?ml$).*\\.(ya?ml|json)");

  /** A design that has been found but not yet read. */
  record Submission(String source, Optional<Path> file, Supplier<Design> design) {}

  private Submissions() {}

  static List<Submission> of(
      List<String> arguments, InputStream standardInput, DesignReader reader) {
    List<Submission> found = new ArrayList<>();
    for (String argument : arguments) {
      if (argument.equals("-")) {
        found.add(new Submission("-", Optional.empty(), () -> read(standardInput, reader)));
      } else if (Files.isDirectory(Path.of(argument))) {
        found.addAll(inFolder(Path.of(argument), reader));
      } else {
        found.add(ofFile(Path.of(argument), reader));
      }
    }
    return found;
  }

  private static Submission ofFile(Path file, DesignReader reader) {
    return new Submission(file.toString(), Optional.of(file), () -> reader.read(file));
  }

  private static List<Submission> inFolder(Path folder, DesignReader reader) {
    Place place = new Place(folder.toString(), 0);
    try (Stream<Path> files = Files.walk(folder)) {
      List<Submission> found =
          files
              .filter(
                  file ->
                      DESIGN.matcher(String.valueOf(file.getFileName())).matches()
                          && !Files.isDirectory(file))
              .sorted()
              .map(file -> ofFile(file, reader))
              .toList();
      if (found.isEmpty()) {
        throw new InvalidInputException(
            place, "", "holds no design; they end in .yaml, .yml or .json");
      }
      return found;
    } catch (IOException e) {
      throw new InvalidInputException(place, "", "cannot be read: " + Disk.reason(e));
    }
  }

  private static Design read(InputStream in, DesignReader reader) {
    try {
      return reader.read(Documents.readBounded(in, "-"), "-");
    } catch (IOException e) {
      throw new InvalidInputException(new Place("-", 0), "", "cannot be read: " + Disk.reason(e));
    }
  }
}
