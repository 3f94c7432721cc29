package org.pvcheck.pack;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.pvcheck.document.Form;
import org.pvcheck.support.Spelling;

/**
 * Reads citations. One that names a document follows that document's latest edition in the chain.
 */
final class Citations {
  private final Map<String, Form> documents = new LinkedHashMap<>();

  void addDocuments(Form section) {
    for (String key : section.keys()) {
      Form document = section.form(key).allowing("standard", "edition", "basis", "status");
      document.required("standard");
      documents.put(key, document);
    }
  }

  Map<String, Citation> readAll(Form section) {
    Map<String, Citation> all = new LinkedHashMap<>();
    section
        .keys()
        .forEach(key -> read(section.form(key)).ifPresent(citation -> all.put(key, citation)));
    return Collections.unmodifiableMap(all);
  }

  Optional<Citation> read(Form cite) {
    cite.allowing("document", "standard", "edition", "clause", "basis", "status");
    Optional<String> name = cite.text("document");
    if (name.isPresent() && !documents.containsKey(name.get())) {
      cite.reject(
          "document",
          name.get()
              + " is not under documents. "
              + Spelling.advice(name.get(), documents.keySet()));
      return Optional.empty();
    }
    Form document = name.map(documents::get).orElse(cite);
    Function<String, Form> holder = key -> !cite.has(key) && document.has(key) ? document : cite;
    String standard = holder.apply("standard").required("standard");
    String edition = holder.apply("edition").text("edition").orElse("");
    Optional<Citation.Basis> basis = choice(holder.apply("basis"), "basis", Citation.Basis.class);
    Optional<Citation.Status> status =
        choice(holder.apply("status"), "status", Citation.Status.class);
    if (basis.isEmpty() || status.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Citation(basis.get(), standard, edition, cite.text("clause").orElse(""), status.get()));
  }

  private static <E extends Enum<E>> Optional<E> choice(Form form, String key, Class<E> type) {
    if (form.text(key).isEmpty()) {
      form.reject(key, "is missing; write one of " + String.join(", ", Spelling.words(type)));
    }
    return form.choice(key, type);
  }
}
