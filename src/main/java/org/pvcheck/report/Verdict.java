package org.pvcheck.report;

import java.util.List;
import org.pvcheck.support.Spelling;

/** The decision on a design, worst first. */
public enum Verdict {
  NON_COMPLIANT,
  INCOMPLETE,
  COMPLIANT;

  public static Verdict of(List<Finding> findings) {
    Verdict verdict = COMPLIANT;
    for (Finding finding : findings) {
      if (finding.outcome() == Outcome.FAIL) {
        return NON_COMPLIANT;
      }
      if (finding.needsCorrection()) {
        verdict = INCOMPLETE;
      }
    }
    return verdict;
  }

  @Override
  public String toString() {
    return Spelling.of(this);
  }
}
