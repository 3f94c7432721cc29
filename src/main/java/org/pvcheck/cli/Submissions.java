package org.pvcheck.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pvcheck.design.Design;
import org.pvcheck.document.Documents;
import org.pvcheck.read.Contents;
import org.pvcheck.read.DesignReader;
import org.pvcheck.support.Disk;
import org.pvcheck.support.InvalidInputException;
import org.pvcheck.support.Place;

/** Finds the designs that the arguments of {@code check} stand for. */
final class Submissions {
  /** A design that has been found but not yet read. */
  record Submission(String source, Optional<Path> file, Supplier<Design> design) {}

  private Submissions() {}

  /** Names the files that it passes over on the process's standard error. */
  static List<Submission> of(
      List<String> arguments, InputStream standardInput, DesignReader reader) {
    return of(
        arguments,
        new Terminal(standardInput, OutputStream.nullOutputStream(), System.err, false),
        reader);
  }

  /** Names each file in a folder that it passes over, so that no design goes unchecked unseen. */
  static List<Submission> of(List<String> arguments, Terminal terminal, DesignReader reader) {
    List<Submission> found = new ArrayList<>();
    for (String argument : arguments) {
      if (argument.equals("-")) {
        found.add(new Submission("-", Optional.empty(), () -> read(terminal.in(), reader)));
      } else if (Files.isDirectory(Path.of(argument))) {
        found.addAll(inFolder(Path.of(argument), reader, terminal));
      } else {
        found.add(ofFile(Path.of(argument), reader));
      }
    }
    return found;
  }

  private static Submission ofFile(Path file, DesignReader reader) {
    return new Submission(file.toString(), Optional.of(file), () -> reader.read(file));
  }

  private static List<Submission> inFolder(Path folder, DesignReader reader, Terminal terminal) {
    Place place = new Place(folder.toString(), 0);
    try (Stream<Path> files =
        Files.walk(Files.isSymbolicLink(folder) ? folder.resolve(".") : folder)) {
      List<Submission> found = new ArrayList<>();
      for (Path file : files.sorted().toList()) {
        boolean document = Contents.isDocument(String.valueOf(file.getFileName()));
        if (document
            ? !Files.isDirectory(file)
            : Files.isSymbolicLink(file) && Files.isDirectory(file)) {
          otherThanDesign(file)
              .ifPresentOrElse(
                  what -> terminal.complain(file + ": not checked: it is " + what),
                  () -> found.add(ofFile(file, reader)));
        }
      }
      if (found.isEmpty()) {
        throw new InvalidInputException(
            place, "", "holds no design; they end in .yaml, .yml or .json");
      }
      return found;
    } catch (IOException e) {
      throw new InvalidInputException(place, "", "cannot be read: " + Disk.reason(e));
    } catch (UncheckedIOException e) {
      throw new InvalidInputException(place, "", "cannot be read in full: " + e.getMessage());
    }
  }

  private static Optional<String> otherThanDesign(Path file) {
    if (!Files.isRegularFile(file) && Files.exists(file)) {
      return Optional.of(Files.isDirectory(file) ? "a link to a folder" : "not an ordinary file");
    }
    return String.valueOf(file.getFileName()).startsWith(".")
        ? Optional.of("hidden")
        : Contents.otherThanDesign(file);
  }

  private static Design read(InputStream in, DesignReader reader) {
    try {
      return reader.readPiped(Documents.readBounded(in, "-"), "-");
    } catch (IOException e) {
      throw new InvalidInputException(new Place("-", 0), "", "cannot be read: " + Disk.reason(e));
    }
  }
}
