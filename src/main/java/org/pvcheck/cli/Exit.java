package org.pvcheck.cli;

import org.pvcheck.report.Outcome;
import org.pvcheck.report.Report;

/** How a run ends, the gravest first. A run over several designs ends with the gravest of them. */
enum Exit {
  BROKEN(4),
  INVALID(2),
  FAILED(1),
  INCOMPLETE(3),
  OK(0);

  private final int code;

  Exit(int code) {
    this.code = code;
  }

  static Exit of(Report report, boolean strict) {
    if (strict && report.count(Outcome.WARN) > 0) {
      return FAILED;
    }
    return switch (report.verdict()) {
      case NON_COMPLIANT -> FAILED;
      case INCOMPLETE -> INCOMPLETE;
      case COMPLIANT -> OK;
    };
  }

  Exit or(Exit other) {
    return compareTo(other) <= 0 ? this : other;
  }

  int code() {
    return code;
  }
}
