package org.pvcheck.support;

/**
 * One fault in a file that a user wrote.
 *
 * @param path the field, such as {@code layout[0].strings[1].series}, or the rule; may be empty
 */
public record Problem(Place place, String path, String message) {
  @Override
  public String toString() {
    return place + ": " + (path.isEmpty() ? "" : path + ": ") + message;
  }
}
