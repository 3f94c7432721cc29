package org.pvcheck.read;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.pvcheck.design.Entry;
import org.pvcheck.support.Problem;

/** Notes faults between fields, without piling them on a field that is already at fault. */
final class Faults {
  private final List<Problem> problems;
  private final Set<String> faulty;

  Faults(List<Problem> problems) {
    this.problems = problems;
    this.faulty = problems.stream().map(Problem::path).collect(Collectors.toSet());
  }

  boolean has(Entry entry, String field) {
    return faulty.contains(entry.pathOf(field)) || faulty.contains(entry.path());
  }

  void add(Entry entry, String field, String message) {
    if (!has(entry, field)) {
      problems.add(new Problem(entry.placeOf(field), entry.pathOf(field), message));
    }
  }
}
