package org.pvcheck.render;

import java.util.Locale;
import org.pvcheck.report.Finding;
import org.pvcheck.report.Outcome;
import org.pvcheck.report.Verdict;

/**
 * An outcome as a page shows it: a word and a sign, so that colour is never needed.
 *
 * @param tone its class in the style sheet
 */
record Badge(String tone, String text) {
  static final Badge INVALID = new Badge(Outcome.FAIL.toString(), "!\u00a0INVALID");

  static Badge of(Outcome outcome) {
    return of(outcome, outcome.toString().toUpperCase(Locale.ROOT).replace('-', ' '));
  }

  static Badge of(Finding finding) {
    return of(finding.outcome(), Wording.outcome(finding));
  }

  static Badge of(Verdict verdict) {
    Outcome like =
        switch (verdict) {
          case COMPLIANT -> Outcome.PASS;
          case INCOMPLETE -> Outcome.UNDETERMINED;
          case NON_COMPLIANT -> Outcome.FAIL;
        };
    return of(like, verdict.toString().toUpperCase(Locale.ROOT));
  }

  private static Badge of(Outcome outcome, String word) {
    String sign =
        switch (outcome) {
          case FAIL -> "✗";
          case UNDETERMINED -> "?";
          case WARN -> "▲";
          case WAIVED -> "◇";
          case PASS -> "✓";
          case NOT_APPLICABLE -> "–";
        };
    return new Badge(outcome.toString(), sign + "\u00a0" + word);
  }
}
