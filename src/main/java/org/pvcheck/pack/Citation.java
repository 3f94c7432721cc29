package org.pvcheck.pack;

import org.pvcheck.support.Spelling;

/** Where a rule comes from. The edition and clause are empty where none is known. */
public record Citation(Basis basis, String standard, String edition, String clause, Status status) {
  /** What kind of authority stands behind a rule. */
  public enum Basis {
    CODE,
    EQUIPMENT,
    UTILITY,
    PRACTICE;

    @Override
    public String toString() {
      return Spelling.of(this);
    }
  }

  /** How the reference was checked. */
  public enum Status {
    VERIFIED,
    SECONDARY,
    UNCONFIRMED;

    @Override
    public String toString() {
      return Spelling.of(this);
    }
  }

  /** Such as "Standard (2020), 1.2". */
  public String reference() {
    return standard
        + (edition.isEmpty() ? "" : " (" + edition + ")")
        + (clause.isEmpty() ? "" : ", " + clause);
  }
}
