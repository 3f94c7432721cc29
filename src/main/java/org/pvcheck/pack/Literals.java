package org.pvcheck.pack;

import java.util.List;
import java.util.Optional;
import org.pvcheck.quantity.Amount;
import org.pvcheck.quantity.Amounts;
import org.pvcheck.quantity.Datum;
import org.pvcheck.quantity.Flag;
import org.pvcheck.quantity.Unit;
import org.pvcheck.quantity.Word;
import org.pvcheck.support.Spelling;

/** The values that jurisdiction files write. */
final class Literals {
  private Literals() {}

  static Datum read(String text) {
    if (text.equals("true") || text.equals("false")) {
      return Flag.of(text.equals("true"));
    }
    return Amounts.parse(text).<Datum>map(amount -> amount).orElse(new Word(text));
  }

  /** Whether the two can be compared in a formula. */
  static boolean alike(Datum first, Datum second) {
    if (first instanceof Amount one && second instanceof Amount other) {
      return one.unit().measuresSameAs(other.unit());
    }
    return first.getClass() == second.getClass();
  }

  /** Why the value is not among the choices, if there are any. */
  static Optional<String> outside(List<String> choices, Datum value) {
    return choices.isEmpty() || choices.contains(value.text())
        ? Optional.empty()
        : Optional.of(
            value.text() + " is not a choice here. " + Spelling.advice(value.text(), choices));
  }

  /** Why the value cannot stand in for the old one in a formula. */
  static Optional<String> unlike(Datum old, Datum value) {
    // A bare 100 in place of 120 % would be 10,000 %.
    boolean lostPercent = isIn(old, Unit.PERCENT) && isIn(value, Unit.NONE);
    if (alike(old, value) && !lostPercent) {
      return Optional.empty();
    }
    String form =
        old instanceof Flag
            ? "true or false"
            : old instanceof Word ? "a word" : "it in the same form, with its unit and no commas";
    return Optional.of(value.text() + " cannot replace " + old.text() + "; write " + form);
  }

  private static boolean isIn(Datum datum, Unit unit) {
    return datum instanceof Amount amount && amount.unit().equals(unit);
  }
}
