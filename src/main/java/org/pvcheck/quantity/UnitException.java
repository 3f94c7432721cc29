package org.pvcheck.quantity;

/** Arithmetic on units that do not go together. */
public final class UnitException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UnitException(String message) {
    super(message);
  }
}
