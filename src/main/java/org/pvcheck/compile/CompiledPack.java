package org.pvcheck.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.pvcheck.pack.Jurisdiction;
import org.pvcheck.pack.Pack;
import org.pvcheck.pack.RuleFolder;
import org.pvcheck.support.BrokenPackException;
import org.pvcheck.support.Place;
import org.pvcheck.support.Problem;
import org.pvcheck.support.Spelling;

/** A pack whose every rule folder has compiled. */
public final class CompiledPack {
  private final NavigableMap<String, List<String>> ruleSets;
  private final Map<String, CompiledFolder> folders = new TreeMap<>();

  /**
   * Compiles what the cache lacks.
   *
   * @throws BrokenPackException with the faults of all folders
   */
  public CompiledPack(Pack pack, RuleCache cache) {
    NavigableMap<String, RuleFolder> sources = RuleFolder.allOf(pack);
    ruleSets = RuleSets.read(pack, cache);
    List<Problem> problems = new ArrayList<>();
    Place kmodule = new Place(pack.nameOf(RuleFolder.KMODULE), 0);
    Set<String> listed =
        ruleSets.values().stream()
            .flatMap(List::stream)
            .collect(Collectors.toCollection(TreeSet::new));
    listed.stream()
        .filter(name -> !sources.containsKey(name))
        .forEach(
            name ->
                problems.add(
                    new Problem(
                        kmodule,
                        name,
                        "is listed, but rules/ has no such folder with .drl files")));
    for (RuleFolder folder : sources.values()) {
      if (!listed.contains(folder.name())) {
        problems.add(
            new Problem(
                kmodule,
                folder.name(),
                "this folder would be skipped; add it to the packages of a rule set"));
      }
      try {
        folders.put(folder.name(), CompiledFolder.of(folder, cache));
      } catch (BrokenPackException e) {
        problems.addAll(e.problems());
      }
    }
    if (!problems.isEmpty()) {
      throw new BrokenPackException(problems);
    }
  }

  /** The folders of the jurisdiction's rule set. */
  public List<CompiledFolder> foldersOf(Jurisdiction jurisdiction) {
    String name = jurisdiction.ruleSet();
    List<String> names = ruleSets.get(name);
    if (names == null) {
      throw new BrokenPackException(
          jurisdiction.place(),
          "rule_set",
          name
              + " is not in "
              + RuleFolder.KMODULE
              + ". "
              + Spelling.advice(name, ruleSets.keySet()));
    }
    return names.stream().map(folder -> Objects.requireNonNull(folders.get(folder))).toList();
  }
}
