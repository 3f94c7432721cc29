package org.pvcheck.support;

import java.util.List;

/** A rule or jurisdiction file is at fault. There is no verdict. */
public final class BrokenPackException extends ProblemException {
  private static final long serialVersionUID = 1L;

  public BrokenPackException(List<Problem> problems) {
    super(problems);
  }

  public BrokenPackException(Place place, String path, String message) {
    this(List.of(new Problem(place, path, message)));
  }
}
