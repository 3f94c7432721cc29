package org.pvcheck.support;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value made on first use. Threads may race, so the maker must always give the same result. */
public final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> maker;
  private volatile @Nullable T made;

  public Lazy(Supplier<T> maker) {
    this.maker = maker;
  }

  /** The value, without keeping it: for one pass over more than fits in memory. */
  public T once() {
    T value = made;
    return value != null ? value : maker.get();
  }

  @Override
  public T get() {
    T value = made;
    if (value == null) {
      value = maker.get();
      made = value;
    }
    return value;
  }
}
