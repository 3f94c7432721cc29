package org.pvcheck.sun;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.e175.klaus.solarpositioning.Grena3;
import net.e175.klaus.solarpositioning.SolarPosition;

/**
 * A cloudless summer solstice at one latitude, in quarter-hour steps.
 *
 * <p>The beam follows Meinel's air-mass model, the sky adds a tenth of it evenly from all sides,
 * and the ground reflects like grass.
 */
public final class ClearDay {
  public static final double HOURS_PER_STEP = 0.25;

  private static final int STEPS = 96;
  private static final int MINUTES_PER_STEP = 15;
  // A fixed year, so that a report can be recomputed at any time.
  private static final ZonedDateTime JUNE =
      ZonedDateTime.of(2026, 6, 21, 0, 0, 0, 0, ZoneOffset.UTC);
  private static final ZonedDateTime DECEMBER = JUNE.withMonth(12);
  private static final double DELTA_T_SECONDS = 69;

  private static final double SUNS_ABOVE_THE_AIR = 1.353;
  private static final double TRANSMITTANCE = 0.7;
  private static final double AIR_MASS_EXPONENT = 0.678;
  private static final double DIFFUSE_SHARE = 0.1;
  private static final double GROUND_ALBEDO = 0.2;

  /** The beam at one step, as a vector in suns, and its length. */
  private record Beam(double east, double north, double up, double suns) {}

  private final List<Beam> daylight = new ArrayList<>();

  /** The solstice of that hemisphere; south is negative. */
  public ClearDay(double latitude) {
    ZonedDateTime midnight = latitude < 0 ? DECEMBER : JUNE;
    for (long step = 0; step < STEPS; step++) {
      SolarPosition sun =
          Grena3.calculateSolarPosition(
              midnight.plusMinutes(step * MINUTES_PER_STEP), latitude, 0, DELTA_T_SECONDS);
      if (sun.zenithAngle() < 90) {
        daylight.add(beam(Math.toRadians(sun.azimuth()), Math.toRadians(sun.zenithAngle())));
      }
    }
  }

  /**
   * For each step of daylight, the sum of each plane's weight times its irradiance in suns of 1000
   * W/m².
   */
  public double[] weighted(Map<Plane, Double> weights) {
    double[] sums = new double[daylight.size()];
    weights.forEach(
        (plane, weight) -> {
          double tilt = Math.toRadians(plane.tilt());
          double east = Math.sin(tilt) * Math.sin(Math.toRadians(plane.azimuth()));
          double north = Math.sin(tilt) * Math.cos(Math.toRadians(plane.azimuth()));
          double up = Math.cos(tilt);
          for (int step = 0; step < sums.length; step++) {
            Beam beam = daylight.get(step);
            double direct = Math.max(0, beam.east() * east + beam.north() * north + beam.up() * up);
            double diffuse = DIFFUSE_SHARE * beam.suns();
            double reflected = GROUND_ALBEDO * (beam.up() + diffuse);
            sums[step] += weight * (direct + diffuse * (1 + up) / 2 + reflected * (1 - up) / 2);
          }
        });
    return sums;
  }

  private static Beam beam(double azimuth, double zenith) {
    double airMass = 1 / Math.cos(zenith);
    double suns =
        SUNS_ABOVE_THE_AIR
            * StrictMath.pow(TRANSMITTANCE, StrictMath.pow(airMass, AIR_MASS_EXPONENT));
    double level = suns * Math.sin(zenith);
    return new Beam(
        level * Math.sin(azimuth), level * Math.cos(azimuth), suns * Math.cos(zenith), suns);
  }
}
