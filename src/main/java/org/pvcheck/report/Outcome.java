package org.pvcheck.report;

import org.pvcheck.support.Spelling;

/** What one rule found about one subject, worst first. */
public enum Outcome {
  FAIL,
  UNDETERMINED,
  WARN,
  WAIVED,
  PASS,
  NOT_APPLICABLE;

  /** Whether someone should look at it. */
  public boolean needsAttention() {
    return this != PASS && this != NOT_APPLICABLE;
  }

  @Override
  public String toString() {
    return Spelling.of(this);
  }
}
