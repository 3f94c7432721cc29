package org.pvcheck.render;

import com.samskivert.mustache.Mustache;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import org.apache.commons.text.StringEscapeUtils;
import org.pvcheck.report.Report;
import org.pvcheck.support.Resources;

/**
 * Fills the report's templates. Every value is escaped, and fragments hold no script or inline
 * style, so they suit a page with a strict content security policy.
 */
public final class Html {
  private static final String FOLDER = "org/pvcheck/render/";

  private Html() {}

  /** The styles that the fragments need. */
  public static String stylesheet() {
    return resource("report.css") + resource("screen.css");
  }

  /** The verdict, then the corrections, waivers, advisories and claims. */
  public static String findings(Report report) {
    return fill("findings", new ReportView(report), c -> true);
  }

  /** The charts, as inline SVG. */
  public static String charts(Report report) {
    return fill("charts", new ReportView(report), c -> true);
  }

  /** A self-contained page in the report's style. The caller has escaped {@code body}. */
  public static String page(String title, String body) {
    return fill("page", Map.of("title", title, "styles", stylesheet(), "body", body), c -> true);
  }

  /** Characters that are not {@code drawable} are spelt out by their code points. */
  static String fill(String template, Object model, IntPredicate drawable) {
    StringWriter text = new StringWriter();
    fill(template, model, drawable, text);
    return text.toString();
  }

  static void fill(String template, Object model, IntPredicate drawable, Writer out) {
    Mustache.compiler()
        .emptyStringIsFalse(true)
        .withEscaper(text -> escape(text, drawable))
        .withLoader(name -> new StringReader(resource(name + ".mustache")))
        .compile(resource(template + ".mustache"))
        .execute(model, out);
  }

  static String resource(String name) {
    return new String(Resources.bytes(FOLDER + name), StandardCharsets.UTF_8);
  }

  private static String escape(String text, IntPredicate drawable) {
    StringBuilder shown = new StringBuilder(text.length());
    Printable.of(text)
        .codePoints()
        .forEach(
            c -> {
              boolean validInXml =
                  Character.getType(c) != Character.SURROGATE && c != 0xfffe && c != 0xffff;
              shown.append(
                  validInXml && drawable.test(c)
                      ? Character.toString(c)
                      : String.format(Locale.ROOT, "[U+%04X]", c));
            });
    return StringEscapeUtils.escapeXml10(shown.toString());
  }
}
