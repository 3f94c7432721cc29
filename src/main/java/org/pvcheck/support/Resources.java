package org.pvcheck.support;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Files packed inside the program. */
public final class Resources {
  private Resources() {}

  /** The resource of this name, counted from the root of the class path. */
  public static Optional<byte[]> find(String name) {
    try (InputStream in = Resources.class.getResourceAsStream("/" + name)) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static byte[] bytes(String name) {
    return find(name).orElseThrow(() -> new IllegalStateException("The program lacks " + name));
  }

  /** The program's version. */
  public static String version() {
    return new String(bytes("org/pvcheck/version.txt"), StandardCharsets.UTF_8).strip();
  }
}
