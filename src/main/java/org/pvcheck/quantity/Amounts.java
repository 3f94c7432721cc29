package org.pvcheck.quantity;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads amounts in their exact spelling, such as {@code -0.25 %/°C} or {@code 1/0 AWG}. */
public final class Amounts {
  private static final Pattern AMOUNT =
      Pattern.compile("([-+]?(?:\\d{1,15}(?:\\.\\d*)?|\\.\\d+)(?:[eE][-+]?\\d{1,2})?) ?(\\S*)");
  private static final Pattern AUGHT = Pattern.compile("([1-4])/0 ?AWG");

  private Amounts() {}

  /** The amount; a bare number has {@link Unit#NONE}. Empty if the text is anything else. */
  public static Optional<Amount> parse(String text) {
    Matcher amount = AMOUNT.matcher(text);
    if (!amount.matches()) {
      return aught(text);
    }
    double number = Double.parseDouble(amount.group(1));
    String symbol = amount.group(2);
    if (symbol.isEmpty()) {
      return Optional.of(Amount.of(number));
    }
    return Units.named(symbol)
        .filter(unit -> !unit.equals(Unit.AWG) || amount.group(1).matches("[1-9]\\d?"))
        .map(unit -> Amount.of(number, unit))
        .or(() -> aught(text));
  }

  private static Optional<Amount> aught(String text) {
    Matcher aught = AUGHT.matcher(text);
    return aught.matches()
        ? Optional.of(Amount.of(1 - Integer.parseInt(aught.group(1)), Unit.AWG))
        : Optional.empty();
  }
}
