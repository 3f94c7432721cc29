package org.pvcheck.design;

import org.pvcheck.quantity.Unit;

/** What a numeric field measures: the units it takes, and whether it may go without one. */
@SuppressWarnings("ImmutableEnumChecker") // Unit is an immutable record.
public enum Measure {
  VOLTAGE("600 V", true, Unit.VOLT),
  CURRENT("13.5 A", true, Unit.AMPERE),
  POWER("420 W", true, Unit.WATT),
  ANGLE("30°", true, Unit.DEGREE),
  FRACTION("0.7 or 70 %", true, Unit.NONE),
  RATED_TEMPERATURE("45 °C", true, Unit.CELSIUS),
  SITE_TEMPERATURE("-10 °C", false, Unit.CELSIUS, Unit.FAHRENHEIT),
  LENGTH("20 m", false, Unit.METRE, Unit.FOOT),
  CABLE_SIZE("10 AWG or 4 mm²", false, Unit.AWG, Unit.SQUARE_MM),
  VOLTAGE_COEFFICIENT("-0.25 %/°C", false, Unit.PERCENT_PER_KELVIN, Unit.VOLT_PER_KELVIN),
  CURRENT_COEFFICIENT("0.05 %/°C", false, Unit.PERCENT_PER_KELVIN, Unit.AMPERE_PER_KELVIN),
  POWER_COEFFICIENT("-0.35 %/°C", false, Unit.PERCENT_PER_KELVIN, Unit.WATT_PER_KELVIN);

  private final String example;
  private final boolean obvious;
  private final Unit usual;
  private final Unit other;

  Measure(String example, boolean obvious, Unit usual) {
    this(example, obvious, usual, usual);
  }

  Measure(String example, boolean obvious, Unit usual, Unit other) {
    this.example = example;
    this.obvious = obvious;
    this.usual = usual;
    this.other = other;
  }

  public String example() {
    return example;
  }

  /** Whether a bare number is safe to take in the {@link #usual} unit. */
  public boolean hasObviousUnit() {
    return obvious;
  }

  public Unit usual() {
    return usual;
  }

  /** The other unit that a bare number might be meant in. */
  public Unit other() {
    return other;
  }

  /** The sizes that occur in PV systems, in base units. */
  Range credible() {
    return switch (this) {
      case VOLTAGE -> new Range(5, 3000, "");
      case CURRENT -> new Range(0.5, 10_000, "");
      case POWER -> new Range(50, 5e9, "");
      case LENGTH -> new Range(-500, 9000, "");
      case CABLE_SIZE -> new Range(0.6e-6, 1100e-6, "");
      case RATED_TEMPERATURE -> new Range(0, 300, "");
      case VOLTAGE_COEFFICIENT -> new Range(-0.999, 0, "");
      case CURRENT_COEFFICIENT -> new Range(-0.1, 0.1, "");
      case POWER_COEFFICIENT -> new Range(-9, 0, "");
      default -> Range.ANY;
    };
  }

  public boolean accepts(Unit unit) {
    return unit.measuresSameAs(usual) || unit.measuresSameAs(other);
  }
}
