package org.pvcheck.rule;

import org.pvcheck.facts.Subject;

/** The {@code check} of rule files. */
public interface Check {
  /** Starts a finding on this subject. */
  Requirement on(Subject subject);
}
