package org.pvcheck.web;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Optional;
import org.pvcheck.support.InvalidInputException;
import org.pvcheck.support.Place;

/** Where the server listens, and the token that guards it. */
public final class Address {
  private static final int HIGHEST_PORT = 65_535;
  private static final Place COMMAND_LINE = new Place("pvcheck", 0);

  private final String host;
  private final InetAddress resolved;
  private final int port;
  private final Optional<String> token;

  private Address(String host, InetAddress resolved, int port, Optional<String> token) {
    this.host = host;
    this.resolved = resolved;
    this.port = port;
    this.token = token;
  }

  /**
   * Checks the choices, without opening a port.
   *
   * @throws InvalidInputException if other machines could reach the server without a token
   */
  public static Address of(String host, int port, Optional<String> token) {
    if (port < 0 || port > HIGHEST_PORT) {
      throw new InvalidInputException(COMMAND_LINE, "--port", "must be from 0 to 65535");
    }
    if (token.filter(text -> !text.matches("[!-~]+")).isPresent()) {
      throw new InvalidInputException(
          COMMAND_LINE,
          "--token",
          "must be one or more ASCII letters, digits or signs, with no spaces");
    }
    Address address = new Address(host, resolve(host), port, token);
    if (!address.isLoopback() && token.isEmpty()) {
      throw new InvalidInputException(
          COMMAND_LINE,
          "--host",
          host + " can be reached from other machines, so it needs --token or PVCHECK_TOKEN");
    }
    return address;
  }

  boolean isLoopback() {
    return resolved.isLoopbackAddress();
  }

  /** The address that was judged, so that a name is not looked up a second time. */
  String numeric() {
    return resolved.getHostAddress();
  }

  /** The host as it stands in a URL. */
  String name() {
    return host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
  }

  int port() {
    return port;
  }

  Optional<String> token() {
    return token;
  }

  private static InetAddress resolve(String host) {
    try {
      return InetAddress.getAllByName(host)[0];
    } catch (UnknownHostException e) {
      throw new InvalidInputException(COMMAND_LINE, "--host", host + " is not a known address");
    }
  }
}
