package org.pvcheck.rule;

import org.pvcheck.facts.Subject;

/** The {@code calculate} of rule files. */
public interface Calculate {
  /** Starts a value of this subject. */
  Calculation on(Subject subject);
}
