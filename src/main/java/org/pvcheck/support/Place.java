package org.pvcheck.support;

/** Where something is written: a file and its line, or line 0 for the file as a whole. */
public record Place(String file, int line) {
  @Override
  public String toString() {
    return line > 0 ? file + ":" + line : file;
  }
}
