package org.pvcheck.facts;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pvcheck.design.Entry;

/**
 * An AC panel. Its inverters are those that feed it, directly or through other panels, and those
 * that name no panel and so might.
 */
public final class Panel extends Subject {
  final List<Inverter> inverters = new ArrayList<>();

  Panel(Entry entry) {
    super(entry.text("id").orElseThrow(), entry);
  }

  @Override
  public @Nullable List<? extends Subject> members(String kind) {
    return kind.equals("inverter") ? inverters : null;
  }
}
