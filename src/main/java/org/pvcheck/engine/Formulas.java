package org.pvcheck.engine;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.pvcheck.formula.Expr;
import org.pvcheck.formula.Parser;
import org.pvcheck.formula.Sentence;

/** Parses each formula of a rulebook once. */
final class Formulas {
  // A rule that builds its text from the design must not fill the memory of a server.
  private static final int MOST_KEPT = 10_000;

  private final Map<String, Expr> formulas = new ConcurrentHashMap<>();
  private final Map<String, Parser.Definition> definitions = new ConcurrentHashMap<>();
  private final Map<String, Sentence> sentences = new ConcurrentHashMap<>();

  Expr formula(String text) {
    return parsed(formulas, text, Parser::formula);
  }

  Parser.Definition definition(String text) {
    return parsed(definitions, text, Parser::definition);
  }

  Remark remark(String sentence) {
    return new Remark(Optional.empty(), parsed(sentences, sentence, Sentence::parse));
  }

  Remark remark(String condition, String sentence) {
    return new Remark(
        Optional.of(formula(condition)), parsed(sentences, sentence, Sentence::parse));
  }

  private static <T> T parsed(Map<String, T> kept, String text, Function<String, T> parser) {
    T known = kept.get(text);
    if (known != null) {
      return known;
    }
    return kept.size() < MOST_KEPT ? kept.computeIfAbsent(text, parser) : parser.apply(text);
  }
}
