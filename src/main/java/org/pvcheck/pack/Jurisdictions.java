package org.pvcheck.pack;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pvcheck.document.Documents;
import org.pvcheck.document.Form;
import org.pvcheck.formula.Table;
import org.pvcheck.support.BrokenPackException;
import org.pvcheck.support.InvalidInputException;
import org.pvcheck.support.Place;
import org.pvcheck.support.Problem;
import org.pvcheck.support.Spelling;

/** Finds and reads the jurisdictions of a pack. */
public final class Jurisdictions {
  private static final Pattern FILE = Pattern.compile("jurisdictions/([^/]+)\\.ya?ml");

  private final Pack pack;
  private final Map<String, String> paths = new TreeMap<>();

  public Jurisdictions(Pack pack) {
    this.pack = pack;
    for (String path : pack.files().keySet()) {
      Matcher file = FILE.matcher(path);
      if (file.matches()) {
        paths.put(file.group(1), path);
      }
    }
    if (paths.isEmpty()) {
      throw new BrokenPackException(
          new Place(pack.nameOf("jurisdictions"), 0), "", "holds no jurisdiction file");
    }
  }

  public Set<String> ids() {
    return Collections.unmodifiableSet(paths.keySet());
  }

  /**
   * Reads one of {@link #ids}.
   *
   * @throws BrokenPackException with every fault in its files
   */
  public Jurisdiction read(String id) {
    List<Problem> problems = new ArrayList<>();
    JurisdictionBuilder builder = new JurisdictionBuilder(path -> table(path, problems), problems);
    apply(Objects.requireNonNull(paths.get(id)), builder, new HashSet<>(), problems);
    Jurisdiction jurisdiction = builder.build(id);
    if (!problems.isEmpty()) {
      throw new BrokenPackException(problems);
    }
    return jurisdiction;
  }

  private void apply(
      String path, JurisdictionBuilder builder, Set<String> seen, List<Problem> problems) {
    seen.add(path);
    Form file = form(path, problems);
    file.text("extends")
        .ifPresent(
            parent -> {
              String parentPath = paths.getOrDefault(parent, "jurisdictions/" + parent + ".yaml");
              if (!pack.files().containsKey(parentPath)) {
                file.reject(
                    "extends",
                    parent + " is not a jurisdiction. " + Spelling.advice(parent, ids()));
                throw new BrokenPackException(problems);
              }
              if (seen.contains(parentPath)) {
                file.reject("extends", parent + " leads in a circle back to this file");
                throw new BrokenPackException(problems);
              }
              apply(parentPath, builder, seen, problems);
            });
    builder.apply(file);
  }

  private Optional<Table> table(String file, List<Problem> problems) {
    return Optional.of("jurisdictions/" + file)
        .filter(pack.files()::containsKey)
        .map(path -> TableReader.read(form(path, problems)));
  }

  private Form form(String path, List<Problem> problems) {
    byte[] bytes = Objects.requireNonNull(pack.files().get(path)).getBytes(StandardCharsets.UTF_8);
    try {
      return new Form(Documents.parse(bytes, pack.nameOf(path), problems), "", problems);
    } catch (InvalidInputException e) {
      throw new BrokenPackException(e.problems());
    }
  }
}
