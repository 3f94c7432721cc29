package org.pvcheck.pack;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pvcheck.support.BrokenPackException;
import org.pvcheck.support.Place;

/** Finds and reads the jurisdictions of a pack, and files that extend them. */
public final class Jurisdictions {
  private static final Pattern FILE = Pattern.compile("jurisdictions/([^/]+)\\.ya?ml");
  private static final Pattern YAML = Pattern.compile("(?i).+\\.ya?ml");

  private final Pack pack;
  private final Set<String> standards;
  private final Map<String, String> paths = new TreeMap<>();

  /**
   * Lists the pack's jurisdictions.
   *
   * @throws BrokenPackException if it has none, or its manifest is faulty
   */
  public Jurisdictions(Pack pack) {
    this.pack = pack;
    this.standards = Manifest.of(pack).map(Manifest::standards).orElse(Set.of());
    for (String path : pack.files().keySet()) {
      Matcher file = FILE.matcher(path);
      if (file.matches() && paths.put(file.group(1), path) != null) {
        throw new BrokenPackException(
            new Place(pack.nameOf(path), 0), "", "has the same id as the .yaml file beside it");
      }
    }
    if (paths.isEmpty()) {
      throw new BrokenPackException(
          new Place(pack.nameOf("jurisdictions"), 0), "", "holds no jurisdiction file");
    }
  }

  /** Whether this names a jurisdiction by its file, as against by its id. */
  public static boolean isFile(String jurisdiction) {
    return YAML.matcher(jurisdiction).matches();
  }

  public Set<String> ids() {
    return Collections.unmodifiableSet(paths.keySet());
  }

  /**
   * Reads one of {@link #ids}.
   *
   * @throws BrokenPackException with every fault in its files
   */
  public JurisdictionSource read(String id) {
    return new Lineage(this, installed(id).orElseThrow()).merge(id);
  }

  /**
   * Reads a file from outside the pack. Its id keeps the extension, and so is no installed one's.
   *
   * @throws InvalidInputException if there is no such file
   * @throws BrokenPackException with every fault in its files
   */
  public JurisdictionSource read(Path file) {
    return new Lineage(this, SourceFile.Loose.read(file)).merge(String.valueOf(file.getFileName()));
  }

  /** The names of all the files that go into the installed jurisdictions. */
  public Set<String> filesInUse() {
    Set<String> names = new HashSet<>();
    for (String id : ids()) {
      Lineage lineage = new Lineage(this, installed(id).orElseThrow());
      lineage.merge(id);
      lineage.files().forEach(file -> names.add(file.name()));
    }
    return names;
  }

  Pack pack() {
    return pack;
  }

  /** The file with this id, or at a path such as {@code shared/code}. */
  Optional<SourceFile> installed(String id) {
    return SourceFile.Packed.find(pack, paths.getOrDefault(id, "jurisdictions/" + id + ".yaml"));
  }

  boolean isStandard(SourceFile file) {
    return file instanceof SourceFile.Packed
        && standards.contains(file.identity().replaceAll("^jurisdictions/|\\.ya?ml$", ""));
  }
}
