package org.pvcheck.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.pvcheck.formula.Context;
import org.pvcheck.formula.Expr;
import org.pvcheck.formula.Operands;
import org.pvcheck.formula.Sentence;
import org.pvcheck.quantity.Datum;

/** A sentence that is said if its condition is true and all its figures are known. */
record Remark(Optional<Expr> condition, Sentence sentence) {
  Optional<Supplier<String>> fill(Context context) {
    if (condition.isPresent()) {
      Datum test = condition.get().evaluate(context);
      if (!test.known() || !Operands.flag(test)) {
        return Optional.empty();
      }
    }
    return sentence.fill(context);
  }

  static List<Supplier<String>> fill(List<Remark> remarks, Context context) {
    List<Supplier<String>> said = new ArrayList<>(remarks.size());
    for (Remark remark : remarks) {
      remark.fill(context).ifPresent(said::add);
    }
    return said;
  }
}
