package org.pvcheck.render;

import java.util.regex.Pattern;
import org.pvcheck.design.Input;
import org.pvcheck.pack.Parameter;
import org.pvcheck.quantity.Amount;
import org.pvcheck.quantity.Flag;
import org.pvcheck.quantity.Unit;
import org.pvcheck.report.Report;

/** Sets °F beside °C for readers in the United States. */
record Temperatures(boolean fahrenheit) {
  private static final Pattern CELSIUS = Pattern.compile("(?<![\\w.])(-?\\d{1,4}(?:\\.\\d+)?) °C");

  static Temperatures of(Report report) {
    Parameter customary = report.jurisdiction().parameters().get("us_customary_units");
    return new Temperatures(
        (customary != null && customary.value().equals(Flag.TRUE))
            || report.design().root().inputs().values().stream()
                .anyMatch(Temperatures::inFahrenheit));
  }

  /** The text, with each temperature in it given in both units if the reader wants that. */
  String show(String text) {
    if (!fahrenheit) {
      return text;
    }
    return CELSIUS
        .matcher(text)
        .replaceAll(
            match -> {
              Amount amount = Amount.of(Double.parseDouble(match.group(1)), Unit.CELSIUS);
              return "$0 (" + amount.in(Unit.FAHRENHEIT).text() + ")";
            });
  }

  private static boolean inFahrenheit(Input input) {
    return input.value() instanceof Amount amount
        && amount.unit().isTemperature()
        && input.written().endsWith("F");
  }
}
