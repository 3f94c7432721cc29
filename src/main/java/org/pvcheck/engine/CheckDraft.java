package org.pvcheck.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.pvcheck.formula.Context;
import org.pvcheck.formula.Expr;
import org.pvcheck.formula.Operator;
import org.pvcheck.pack.Citation;
import org.pvcheck.pack.RuleSetting;
import org.pvcheck.quantity.Datum;
import org.pvcheck.quantity.Flag;
import org.pvcheck.rule.Requirement;

/** A check as its rule stated it. {@link Judgement} turns it into a finding. */
final class CheckDraft implements Requirement {
  /** What must be true, and what to say if it is not. */
  record Condition(Expr formula, Optional<Remark> complaint) {}

  /** When a sentence is said. */
  enum Occasion {
    NOTE,
    RELIEF,
    REMEDY,
    HINT
  }

  private record Said(Occasion occasion, Remark remark) {}

  private final ActiveRule rule;
  private final RuleSetting setting;
  private final SubjectSheet sheet;
  private final Formulas formulas;
  private final List<Condition> conditions = new ArrayList<>(1);
  private final List<Said> sentences = new ArrayList<>(4);
  private Optional<Expr> premise = Optional.empty();
  private Optional<Expr> citationCase = Optional.empty();

  CheckDraft(ActiveRule rule, RuleSetting setting, SubjectSheet sheet, Formulas formulas) {
    this.rule = rule;
    this.setting = setting;
    this.sheet = sheet;
    this.formulas = formulas;
  }

  @Override
  public Requirement where(String condition) {
    Expr added = formulas.formula(condition);
    premise =
        Optional.of(
            premise
                .<Expr>map(earlier -> new Expr.Binary(earlier, Operator.AND, added))
                .orElse(added));
    return this;
  }

  @Override
  public Requirement that(String condition) {
    conditions.add(new Condition(formulas.formula(condition), Optional.empty()));
    return this;
  }

  @Override
  public Requirement orSay(String sentence) {
    if (conditions.isEmpty()) {
      throw rule.fault("orSay( ) must follow a that( )");
    }
    int last = conditions.size() - 1;
    conditions.set(
        last,
        new Condition(conditions.get(last).formula(), Optional.of(formulas.remark(sentence))));
    return this;
  }

  @Override
  public Requirement onlyWarnIf(String condition, String sentence) {
    return say(Occasion.RELIEF, formulas.remark(condition, sentence));
  }

  @Override
  public Requirement note(String sentence) {
    return say(Occasion.NOTE, formulas.remark(sentence));
  }

  @Override
  public Requirement noteIf(String condition, String sentence) {
    return say(Occasion.NOTE, formulas.remark(condition, sentence));
  }

  @Override
  public Requirement remedy(String sentence) {
    return say(Occasion.REMEDY, formulas.remark(sentence));
  }

  @Override
  public Requirement remedyIf(String condition, String sentence) {
    return say(Occasion.REMEDY, formulas.remark(condition, sentence));
  }

  @Override
  public Requirement hint(String sentence) {
    return say(Occasion.HINT, formulas.remark(sentence));
  }

  @Override
  public Requirement adviceIf(String condition, String sentence) {
    say(Occasion.HINT, formulas.remark(condition, sentence));
    return remedyIf(condition, sentence);
  }

  @Override
  public Requirement citeBy(String formula) {
    citationCase = Optional.of(formulas.formula(formula));
    return this;
  }

  ActiveRule rule() {
    return rule;
  }

  RuleSetting setting() {
    return setting;
  }

  SubjectSheet sheet() {
    return sheet;
  }

  List<Condition> conditions() {
    return conditions;
  }

  Optional<Expr> premise() {
    return premise;
  }

  /** True, false or unknown. */
  Datum applicability() {
    return premise.isPresent() ? premise.get().evaluate(sheet) : Flag.TRUE;
  }

  Citation citation() {
    return citationCase
        .map(formula -> setting.cases().get(formula.evaluate(sheet).text()))
        .orElse(setting.citation());
  }

  List<Supplier<String>> sentences(Occasion occasion, Context context) {
    List<Supplier<String>> filled = new ArrayList<>(0);
    for (Said said : sentences) {
      if (said.occasion() == occasion) {
        said.remark().fill(context).ifPresent(filled::add);
      }
    }
    return filled;
  }

  private Requirement say(Occasion occasion, Remark remark) {
    sentences.add(new Said(occasion, remark));
    return this;
  }
}
