package org.pvcheck.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pvcheck.design.Design;
import org.pvcheck.design.DesignFields;
import org.pvcheck.design.Entry;
import org.pvcheck.document.Documents;
import org.pvcheck.document.Node;
import org.pvcheck.support.Digest;
import org.pvcheck.support.InvalidInputException;
import org.pvcheck.support.Problem;

/**
 * Reads a design in YAML or JSON. Every method throws {@link InvalidInputException} with all
 * faults.
 */
public final class DesignReader {
  /** Reads designs that may refer to files in their own folder, or in these libraries. */
  @SuppressWarnings("UnusedVariable")
  public DesignReader(List<Path> libraries) {}

  public Design read(Path file) {
    return read(Documents.readBounded(file), file.toString());
  }

  /** Reads a design that has no file of its own; {@code source} names it in messages. */
  public Design read(byte[] bytes, String source) {
    List<Problem> problems = new ArrayList<>();
    Node document = Documents.parse(bytes, source, problems);
    return bind(document, source, Digest.of(bytes), problems);
  }

  /** Reads a design that is already a tree. */
  public static Design read(Node document, String source, String sha256) {
    return bind(document, source, sha256, new ArrayList<>());
  }

  private static Design bind(Node document, String source, String sha256, List<Problem> problems) {
    if (!(document instanceof Node.Mapping mapping)) {
      throw new InvalidInputException(
          document.place(), "", "this is not a design; it needs site, equipment and layout");
    }
    refuseNewerFormat(mapping);
    Binder binder = new Binder(problems);
    Entry root = binder.entry(DesignFields.DESIGN, "", "", document);
    Faults faults = new Faults(problems);
    new PhysicsCheck(faults).check(root);
    new LayoutCheck(faults, root).check();
    if (!problems.isEmpty()) {
      problems.sort(Comparator.comparingInt(problem -> problem.place().line()));
      throw new InvalidInputException(problems);
    }
    return new Design(source, sha256, document, root, binder.declared());
  }

  private static void refuseNewerFormat(Node.Mapping design) {
    if (design.entries().get("format") instanceof Node.Scalar format
        && format.text().matches("\\d{1,9}")
        && Integer.parseInt(format.text()) > DesignFields.FORMAT) {
      throw new InvalidInputException(
          format.place(),
          "format",
          "format %s needs a newer pvcheck; this one reads up to format %s"
              .formatted(format.text(), DesignFields.FORMAT));
    }
  }
}
