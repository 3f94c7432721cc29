package org.pvcheck.read;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pvcheck.design.Kind;
import org.pvcheck.quantity.Amount;
import org.pvcheck.quantity.Amounts;
import org.pvcheck.quantity.Datum;
import org.pvcheck.quantity.Flag;
import org.pvcheck.quantity.Word;
import org.pvcheck.support.Spelling;

/** Reads one value of a design. */
final class Scalars {
  private static final int MOST_CHARACTERS = 2000;
  private static final Pattern WHOLE = Pattern.compile("\\d{1,9}");

  private Scalars() {}

  static Datum read(Kind kind, String text) {
    if (text.length() > MOST_CHARACTERS) {
      throw new Unreadable("is longer than the limit of " + MOST_CHARACTERS + " characters");
    }
    if (kind instanceof Kind.Quantity quantity) {
      return quantity.words().contains(text) ? new Word(text) : Quantities.read(quantity, text);
    }
    if (kind instanceof Kind.Count count) {
      return count(count, text);
    }
    if (kind instanceof Kind.Choice choice) {
      return choice(choice, text);
    }
    return switch ((Kind.Plain) kind) {
      case TEXT -> new Word(text);
      case YES_NO -> flag(text).orElseThrow(() -> new Unreadable(text + " is not true or false"));
      case DATE -> date(text);
      case CUSTOM -> custom(text);
    };
  }

  private static Amount count(Kind.Count count, String text) {
    int number = WHOLE.matcher(text).matches() ? Integer.parseInt(text) : -1;
    if (number < count.least() || number > count.most()) {
      throw new Unreadable(
          "%s is not a whole number from %s to %s".formatted(text, count.least(), count.most()));
    }
    return Amount.of(number);
  }

  private static Word choice(Kind.Choice choice, String text) {
    String word = choice.synonyms().getOrDefault(text.toLowerCase(Locale.ROOT), text);
    if (!choice.words().contains(word)) {
      throw new Unreadable(
          text + " is not a choice here. " + Spelling.advice(text, choice.words()));
    }
    return new Word(word);
  }

  private static Optional<Flag> flag(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes" -> Optional.of(Flag.TRUE);
      case "false", "no" -> Optional.of(Flag.FALSE);
      default -> Optional.empty();
    };
  }

  private static Word date(String text) {
    try {
      return new Word(LocalDate.parse(text).toString());
    } catch (DateTimeParseException e) {
      throw new Unreadable(text + " is not a date; write it as in 2026-12-21");
    }
  }

  private static Datum custom(String text) {
    return Amounts.parse(text)
        .<Datum>map(amount -> amount)
        .or(() -> flag(text))
        .orElse(new Word(text));
  }
}
