package org.pvcheck.quantity;

/** Anything a field can hold or a formula can give. */
public sealed interface Datum permits Amount, Word, Flag, Unknown {
  /** As a report prints it. */
  String text();

  default boolean known() {
    return !(this instanceof Unknown);
  }
}
