package org.pvcheck.formula;

/** A formula that cannot be read or makes no sense. The fault is the rule's, never the design's. */
public final class FormulaException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public FormulaException(String message) {
    super(message);
  }
}
