package org.pvcheck.pack;

import org.pvcheck.quantity.Amount;
import org.pvcheck.quantity.Amounts;
import org.pvcheck.quantity.Datum;
import org.pvcheck.quantity.Flag;
import org.pvcheck.quantity.Word;

/** The values that jurisdiction files write. */
final class Literals {
  private Literals() {}

  static Datum read(String text) {
    if (text.equals("true") || text.equals("false")) {
      return Flag.of(text.equals("true"));
    }
    return Amounts.parse(text).<Datum>map(amount -> amount).orElse(new Word(text));
  }

  /** Whether one can stand in for the other in a formula. */
  static boolean alike(Datum first, Datum second) {
    if (first instanceof Amount one && second instanceof Amount other) {
      return one.unit().measuresSameAs(other.unit());
    }
    return first.getClass() == second.getClass();
  }
}
