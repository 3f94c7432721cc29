package org.pvcheck.read;

import org.pvcheck.design.Kind;
import org.pvcheck.design.Measure;
import org.pvcheck.quantity.Amount;
import org.pvcheck.quantity.Amounts;
import org.pvcheck.quantity.Unit;

/** Reads a numeric field. It never guesses a unit where a wrong guess is unsafe. */
final class Quantities {
  private Quantities() {}

  static Amount read(Kind.Quantity kind, String text) {
    Measure measure = kind.measure();
    Amount typed = Amounts.parse(text).orElseThrow(() -> unreadable(kind, text));
    Amount amount = typed.unit().equals(Unit.NONE) ? withObviousUnit(measure, typed, text) : typed;
    if (!measure.accepts(amount.unit())) {
      throw unreadable(kind, text);
    }
    if (!kind.range().contains(amount)) {
      throw new Unreadable(text + " is not possible; it must be " + kind.range().description());
    }
    // Lengths and cable sizes read best in the designer's own unit.
    return measure == Measure.LENGTH || measure == Measure.CABLE_SIZE ? amount : amount.standard();
  }

  private static Amount withObviousUnit(Measure measure, Amount bare, String text) {
    if (!measure.hasObviousUnit()) {
      throw new Unreadable(
          "%1$s needs its unit: it could be %1$s %2$s or %1$s %3$s. Write the one you mean"
              .formatted(text, measure.usual().symbol(), measure.other().symbol()));
    }
    return Amount.of(bare.base(), measure.usual());
  }

  private static Unreadable unreadable(Kind.Quantity kind, String text) {
    String words = kind.words().isEmpty() ? "" : ", or " + String.join(", ", kind.words());
    return new Unreadable(
        text + " cannot be read here; write it as in " + kind.measure().example() + words);
  }
}
