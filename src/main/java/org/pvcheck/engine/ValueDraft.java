package org.pvcheck.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pvcheck.facts.Subject;
import org.pvcheck.formula.Context;
import org.pvcheck.formula.Expr;
import org.pvcheck.formula.FormulaException;
import org.pvcheck.formula.Parser;
import org.pvcheck.pack.RuleSource;
import org.pvcheck.quantity.Datum;
import org.pvcheck.quantity.UnitException;
import org.pvcheck.report.ComputedValue;
import org.pvcheck.rule.Calculation;
import org.pvcheck.support.Lazy;

/** A value as its rule stated it. It is worked out once, when first needed. */
final class ValueDraft implements Calculation {
  /** A formula, and the assumption that using it makes. */
  private record Route(Expr formula, Optional<Remark> assumption) {}

  private record Taken(Route route, Datum value) {}

  private final ActiveRule rule;
  private final SubjectSheet sheet;
  private final Formulas formulas;
  private final Consumer<ValueDraft> onNamed;
  private final List<Route> routes = new ArrayList<>(1);
  private final List<Remark> assumptions = new ArrayList<>(0);
  private String name = "";
  private boolean inProgress;
  private @Nullable ComputedValue result;

  ValueDraft(ActiveRule rule, SubjectSheet sheet, Formulas formulas, Consumer<ValueDraft> onNamed) {
    this.rule = rule;
    this.sheet = sheet;
    this.formulas = formulas;
    this.onNamed = onNamed;
  }

  @Override
  public Calculation value(String definition) {
    if (!name.isEmpty()) {
      throw rule.fault("gives two values in one calculate.on( ); start another for the second");
    }
    Parser.Definition parsed = formulas.definition(definition);
    name = parsed.name();
    routes.add(0, new Route(parsed.formula(), Optional.empty()));
    sheet.add(this);
    onNamed.accept(this);
    return this;
  }

  @Override
  public Calculation orAssume(String formula, String sentence) {
    routes.add(new Route(formulas.formula(formula), Optional.of(formulas.remark(sentence))));
    return this;
  }

  @Override
  public Calculation assuming(String sentence) {
    assumptions.add(formulas.remark(sentence));
    return this;
  }

  @Override
  public Calculation assumingIf(String condition, String sentence) {
    assumptions.add(formulas.remark(condition, sentence));
    return this;
  }

  ActiveRule rule() {
    return rule;
  }

  Subject subject() {
    return sheet.subject();
  }

  String name() {
    return name;
  }

  ComputedValue result() {
    if (result != null) {
      return result;
    }
    if (inProgress) {
      throw rule.fault(name + " depends on itself");
    }
    inProgress = true;
    try {
      result = compute();
      return result;
    } catch (FormulaException | UnitException e) {
      throw rule.blame(e);
    } finally {
      inProgress = false;
    }
  }

  /** The formula that gave the result. */
  Expr formula() {
    return take(sheet).route().formula();
  }

  /** The value under other circumstances. */
  Datum evaluate(Context context) {
    return take(context).value();
  }

  private Taken take(Context context) {
    Route first = routes.get(0);
    Datum direct = first.formula().evaluate(context);
    for (int i = 1; i < routes.size() && !direct.known(); i++) {
      Datum assumed = routes.get(i).formula().evaluate(context);
      if (assumed.known()) {
        return new Taken(routes.get(i), assumed);
      }
    }
    return new Taken(first, direct);
  }

  private ComputedValue compute() {
    Taken taken = take(sheet);
    taken.route().assumption().ifPresent(assumptions::add);
    List<String> assumed =
        assumptions.isEmpty() || !taken.value().known()
            ? List.of()
            : Remark.fill(assumptions, sheet).stream().map(Supplier::get).toList();
    RuleSource source = rule.source();
    return new ComputedValue(
        sheet.subject().getId(),
        name,
        rule.title(),
        taken.value(),
        source.name(),
        Optional.ofNullable(sheet.jurisdiction().methods().get(source.name())),
        assumed,
        new Lazy<>(() -> sheet.working(taken.route().formula())));
  }
}
