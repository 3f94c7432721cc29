package org.pvcheck;

import java.util.Optional;
import java.util.Set;
import org.pvcheck.design.Scope;

/** The choices of the person checking, as against those of the design. Immutable. */
public final class CheckOptions {
  private static final CheckOptions DEFAULTS = new CheckOptions(Optional.empty(), Set.of());

  private final Optional<String> jurisdiction;
  private final Set<Scope> required;

  private CheckOptions(Optional<String> jurisdiction, Set<Scope> required) {
    this.jurisdiction = jurisdiction;
    this.required = required;
  }

  /** The design's own jurisdiction, and the scopes that it declares. */
  public static CheckOptions defaults() {
    return DEFAULTS;
  }

  /** Checks in this jurisdiction, whatever the design names. */
  public CheckOptions in(String jurisdictionId) {
    return new CheckOptions(Optional.of(jurisdictionId), required);
  }

  /** Checks these scopes even if the design declares nothing in them. */
  public CheckOptions requiring(Set<Scope> scopes) {
    return new CheckOptions(jurisdiction, Set.copyOf(scopes));
  }

  Optional<String> jurisdiction() {
    return jurisdiction;
  }

  Set<Scope> required() {
    return required;
  }
}
