package org.pvcheck.quantity;

/** True or false. */
public record Flag(boolean set) implements Datum {
  public static final Flag TRUE = new Flag(true);
  public static final Flag FALSE = new Flag(false);

  public static Flag of(boolean set) {
    return set ? TRUE : FALSE;
  }

  @Override
  public String text() {
    return String.valueOf(set);
  }
}
