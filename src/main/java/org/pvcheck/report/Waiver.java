package org.pvcheck.report;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import org.pvcheck.support.Place;

/**
 * A reviewer's decision to accept one finding as it stands.
 *
 * @param design the project's id or name, or the design file's name or digest
 * @param expires the last day, in UTC, on which it holds
 * @param values the finding's {@link Grounds} when it was granted
 */
public record Waiver(
    String design,
    String rule,
    String subject,
    String reason,
    String approver,
    Optional<LocalDate> expires,
    Map<String, String> values,
    Place place) {

  public boolean expiredAt(Instant time) {
    return expires.filter(LocalDate.ofInstant(time, java.time.ZoneOffset.UTC)::isAfter).isPresent();
  }

  /** Whether the two say the same, wherever they are written. */
  public boolean sameAs(Waiver other) {
    return other.equals(
        new Waiver(design, rule, subject, reason, approver, expires, values, other.place));
  }
}
