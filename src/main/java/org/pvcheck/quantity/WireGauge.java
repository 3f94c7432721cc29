package org.pvcheck.quantity;

/** American Wire Gauge, by its geometric definition. Gauge 1/0 is 0, 2/0 is -1, and so on. */
final class WireGauge {
  private static final double GAUGE_36_DIAMETER = 0.127e-3;
  private static final double STEP = Math.pow(92, 1.0 / 39);

  private WireGauge() {}

  /** In square metres. */
  static double area(double gauge) {
    double diameter = GAUGE_36_DIAMETER * Math.pow(STEP, 36 - gauge);
    return Math.PI / 4 * diameter * diameter;
  }

  static long gauge(double area) {
    double diameter = Math.sqrt(area * 4 / Math.PI);
    return Math.round(36 - Math.log(diameter / GAUGE_36_DIAMETER) / Math.log(STEP));
  }

  static String name(double area) {
    long gauge = gauge(area);
    return gauge > 0 ? String.valueOf(gauge) : (1 - gauge) + "/0";
  }
}
