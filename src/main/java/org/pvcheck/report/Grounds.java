package org.pvcheck.report;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pvcheck.quantity.Amount;
import org.pvcheck.quantity.Datum;
import org.pvcheck.quantity.Unit;
import org.pvcheck.support.Digest;

/** The values on which a finding rests, and to which a waiver of it is tied. */
public final class Grounds {
  private static final int LONGEST = 200;

  private Grounds() {}

  /** The outcome and each value by name, unrounded. Empty if the rule reads no value. */
  public static Map<String, String> of(Finding finding) {
    Map<String, List<String>> read = new LinkedHashMap<>();
    Set<ComputedValue> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    finding.working().forEach(working -> gather(working, read, seen));
    Map<String, String> grounds = new LinkedHashMap<>();
    if (!read.isEmpty()) {
      read.computeIfAbsent("outcome", key -> new ArrayList<>()).add(finding.outcome().toString());
      read.forEach((name, values) -> grounds.put(name, brief(String.join(", ", values).strip())));
    }
    return grounds;
  }

  /** The value with all its digits. */
  public static String exact(Datum value) {
    return value instanceof Amount amount && !amount.unit().equals(Unit.AWG)
        ? (amount.decimal().toPlainString() + " " + amount.unit().symbol()).strip()
        : value.text();
  }

  private static void gather(
      Working working, Map<String, List<String>> read, Set<ComputedValue> seen) {
    for (Working.Term term : working.inputs()) {
      if (term.computed().map(seen::add).orElse(true)) {
        read.computeIfAbsent(term.name(), key -> new ArrayList<>()).add(exact(term.value()));
        // "false" and "unknown" stay the same while the figures behind them get worse.
        if (!(term.value() instanceof Amount)) {
          term.computed().ifPresent(value -> gather(value.working(), read, seen));
        }
      }
    }
  }

  private static String brief(String text) {
    return text.length() <= LONGEST
        ? text
        : "sha256 " + Digest.of(text.getBytes(StandardCharsets.UTF_8));
  }
}
