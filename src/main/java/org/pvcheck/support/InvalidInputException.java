package org.pvcheck.support;

import java.util.List;

/** A design, or another file or option given with it, cannot be read. There is no verdict. */
public final class InvalidInputException extends ProblemException {
  private static final long serialVersionUID = 1L;

  public InvalidInputException(List<Problem> problems) {
    super(problems);
  }

  public InvalidInputException(Place place, String path, String message) {
    this(List.of(new Problem(place, path, message)));
  }
}
