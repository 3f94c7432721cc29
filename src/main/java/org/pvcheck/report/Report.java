package org.pvcheck.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pvcheck.design.Design;
import org.pvcheck.design.Scope;
import org.pvcheck.pack.Jurisdiction;

/**
 * The result of checking one design in one jurisdiction.
 *
 * @param demanded the scopes that the person checking asked for
 * @param notChecked the scopes on which the verdict says nothing
 */
public record Report(
    Design design,
    Jurisdiction jurisdiction,
    Audit audit,
    Set<Scope> demanded,
    List<ComputedValue> values,
    List<Finding> findings,
    List<Scope> notChecked) {

  /** The newest format of JSON report. */
  public static final int FORMAT = 1;

  public String source() {
    return design.source();
  }

  public Verdict verdict() {
    return Verdict.of(findings);
  }

  public List<String> assumptions() {
    return values.stream().flatMap(value -> value.assumptions().stream()).distinct().toList();
  }

  public long count(Outcome outcome) {
    return findings.stream().filter(finding -> finding.outcome() == outcome).count();
  }

  public Optional<ComputedValue> value(String subject, String name) {
    return values.stream()
        .filter(v -> v.subject().equals(subject) && v.name().equals(name))
        .findFirst();
  }

  /** The worst outcome of the rule on the subject; not applicable if there is no finding. */
  public Outcome outcome(String subject, String rule) {
    return findings.stream()
        .filter(finding -> finding.subject().equals(subject) && finding.rule().equals(rule))
        .map(Finding::outcome)
        .min(Comparator.naturalOrder())
        .orElse(Outcome.NOT_APPLICABLE);
  }
}
