package org.pvcheck.compile;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kie.api.builder.Message;
import org.pvcheck.pack.RuleFolder;
import org.pvcheck.pack.RuleSource;
import org.pvcheck.support.Place;
import org.pvcheck.support.Problem;

/** Puts the compiler's messages in terms of the author's files and rules. */
final class CompileErrors {
  private static final Pattern SOURCE = Pattern.compile("(\\d{5})\\.drl");

  private final RuleFolder folder;

  CompileErrors(RuleFolder folder) {
    this.folder = folder;
  }

  List<Problem> explain(List<Message> errors) {
    return errors.stream().map(this::explain).distinct().toList();
  }

  private Problem explain(Message error) {
    Matcher source = SOURCE.matcher(String.valueOf(error.getPath()));
    String text = error.getText().lines().findFirst().orElse("").strip();
    if (!source.find()) {
      return new Problem(new Place("rules/" + folder.name(), 0), "", text);
    }
    String file = List.copyOf(folder.files().keySet()).get(Integer.parseInt(source.group(1)));
    int line = Math.max(0, error.getLine());
    String rule =
        folder.rules().stream()
            .filter(
                r ->
                    r.place().file().equals(file)
                        && r.place().line() <= line
                        && line <= r.lastLine())
            .map(RuleSource::name)
            .findFirst()
            .orElse("");
    return new Problem(new Place(file, line), rule, text);
  }
}
