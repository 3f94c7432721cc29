package org.pvcheck.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.pvcheck.design.Scope;
import org.pvcheck.support.Place;
import picocli.CommandLine.Option;

/** The scopes that the person checking demands. */
final class RequireOption {

  @Option(
      names = "--require",
      paramLabel = "SCOPE",
      split = ",",
      description =
          "Check this scope even if the design leaves it out: wiring, interconnection, safety or all.")
  private List<String> words = new ArrayList<>();

  Set<Scope> scopes() {
    return Scope.named(words, new Place("pvcheck", 0), "--require");
  }
}
