package org.pvcheck.size;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pvcheck.document.Node;
import org.pvcheck.render.Printable;

/** Writes a design tree as YAML. */
final class DesignYaml {
  private static final Pattern PLAIN =
      Pattern.compile("(?!(?i:null)$)-?[\\p{L}\\d]([\\p{L}\\d ._/%°²()+-]*[\\p{L}\\d%°²)])?");

  private DesignYaml() {}

  static String of(Node design) {
    StringBuilder yaml = new StringBuilder();
    block(Trees.entries(design), "", "", yaml);
    return yaml.toString();
  }

  private static void block(
      Map<String, Node> entries, String opening, String indent, StringBuilder yaml) {
    String margin = opening;
    for (Map.Entry<String, Node> entry : entries.entrySet()) {
      Node value = entry.getValue();
      yaml.append(margin).append(scalar(entry.getKey())).append(':');
      margin = indent;
      if (!Trees.entries(value).isEmpty()) {
        block(Trees.entries(value), indent + "  ", indent + "  ", yaml.append('\n'));
      } else if (Trees.items(value).stream().anyMatch(Node.Mapping.class::isInstance)) {
        yaml.append('\n');
        Trees.items(value).forEach(item -> item(item, indent + "  ", yaml));
      } else {
        yaml.append(' ').append(flow(value)).append('\n');
      }
    }
  }

  private static void item(Node item, String indent, StringBuilder yaml) {
    if (Trees.entries(item).values().stream().allMatch(Node.Scalar.class::isInstance)) {
      yaml.append(indent).append("- ").append(flow(item)).append('\n');
    } else {
      block(Trees.entries(item), indent + "- ", indent + "  ", yaml);
    }
  }

  private static String flow(Node node) {
    if (node instanceof Node.Scalar value) {
      return scalar(value.text());
    }
    if (node instanceof Node.Sequence list) {
      return list.items().stream()
          .map(DesignYaml::flow)
          .collect(Collectors.joining(", ", "[", "]"));
    }
    return Trees.entries(node).entrySet().stream()
        .map(entry -> scalar(entry.getKey()) + ": " + flow(entry.getValue()))
        .collect(Collectors.joining(", ", "{", "}"));
  }

  private static String scalar(String text) {
    return PLAIN.matcher(text).matches()
        ? text
        : '"' + Printable.of(new String(JsonStringEncoder.getInstance().quoteAsString(text))) + '"';
  }
}
