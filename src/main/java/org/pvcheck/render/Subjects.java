package org.pvcheck.render;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Names many subjects briefly, as in "INV1 to INV40: MPPT1/S1, MPPT2/S2". */
final class Subjects {
  private static final int FEW = 4;
  private static final int BRIEF = 110;
  private static final Pattern NUMBERED = Pattern.compile("(.*\\D)([1-9]\\d{0,8})");

  private Subjects() {}

  /** All of them if that is short, and otherwise the first few. */
  static String brief(List<String> subjects) {
    String all = all(subjects);
    return all.length() <= BRIEF ? all : Wording.someOf(subjects);
  }

  static String all(List<String> subjects) {
    if (subjects.size() <= FEW) {
      return String.join(", ", subjects);
    }
    Map<String, List<String>> partsByOwner = new LinkedHashMap<>();
    for (String subject : subjects) {
      String[] steps = subject.split("/", 2);
      partsByOwner
          .computeIfAbsent(steps[0], key -> new ArrayList<>())
          .add(steps.length == 1 ? "" : steps[1]);
    }
    Map<String, List<String>> ownersByParts = new LinkedHashMap<>();
    partsByOwner.forEach(
        (owner, parts) ->
            ownersByParts.computeIfAbsent(runs(parts), key -> new ArrayList<>()).add(owner));
    return ownersByParts.entrySet().stream()
        .map(e -> runs(e.getValue()) + (e.getKey().isEmpty() ? "" : ": " + e.getKey()))
        .collect(Collectors.joining("; ", "", " (" + subjects.size() + " in all)"));
  }

  private static String runs(List<String> names) {
    List<String> runs = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= names.size(); i++) {
      if (i == names.size() || !follows(names.get(i - 1), names.get(i))) {
        runs.add(
            i - start > 2
                ? names.get(start) + " to " + names.get(i - 1)
                : String.join(", ", names.subList(start, i)));
        start = i;
      }
    }
    return String.join(", ", runs);
  }

  private static boolean follows(String name, String next) {
    Matcher numbered = NUMBERED.matcher(name);
    return numbered.matches()
        && next.equals(numbered.group(1) + (Integer.parseInt(numbered.group(2)) + 1));
  }
}
