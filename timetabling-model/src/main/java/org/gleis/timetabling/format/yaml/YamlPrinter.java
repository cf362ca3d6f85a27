package org.gleis.timetabling.format.yaml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Lays nodes out for people: a block for each section, and a line for each of its entries. */
public final class YamlPrinter {
  private static final int WIDTH = 120;

  // Narrower than YAML allows, so that tools with YAML 1.1's types also read a name as text.
  private static final Pattern PLAIN =
      Pattern.compile(
          "(?!(?i:y|n|yes|no|on|off|true|false|null|0[xob].*|[\\d_.]+e[+-]?\\d+|[\\d_.-]+)$)"
              + "[\\p{L}\\p{N}][\\p{L}\\p{N}\\p{M} _./+~()-]*(?<! )"
              + "|0|-?[1-9]\\d{0,9}|(0|[1-9]\\d*)\\.\\d*[1-9]|[1-9]\\d?-[1-9]\\d?|true|false");

  private YamlPrinter() {}

  static void print(String comment, Node root, OutputStream out) throws IOException {
    StringBuilder text = new StringBuilder(comment.isEmpty() ? "" : "# " + comment + "\n");
    for (Map.Entry<String, Node> section : root.fields().entrySet()) {
      Node value = section.getValue();
      if (value.isMap()) {
        text.append('\n').append(section.getKey()).append(":\n");
        value.fields().forEach((name, entry) -> entry(text, "  " + quoted(name) + ":", entry));
      } else if (value.isList() && !value.items().isEmpty()) {
        text.append('\n').append(section.getKey()).append(":\n");
        value.items().forEach(entry -> entry(text, "  -", entry));
      } else {
        entry(text, section.getKey() + ":", value);
      }
    }
    out.write(text.toString().getBytes(UTF_8));
  }

  private static void entry(StringBuilder text, String lead, Node value) {
    List<String> pieces = new ArrayList<>();
    if (!value.isMap() || !value.fields().isEmpty()) {
      pieces(value, "", "", pieces);
    }
    int lineStart = text.length();
    text.append(lead);
    for (int i = 0; i < pieces.size(); i++) {
      if (i > 0 && text.length() - lineStart + pieces.get(i).length() >= WIDTH) {
        lineStart = text.append('\n').length();
        text.append("    ");
      }
      text.append(' ').append(pieces.get(i));
    }
    text.append('\n');
  }

  /** A node on one line, in YAML's flow style. */
  public static String flow(Node node) {
    List<String> pieces = new ArrayList<>();
    pieces(node, "", "", pieces);
    return String.join(" ", pieces);
  }

  /** Adds the stretches between which a line may break. */
  private static void pieces(Node node, String before, String after, List<String> pieces) {
    if (node.isText()) {
      pieces.add(before + quoted(node.text()) + after);
      return;
    }
    List<Node> children = node.isMap() ? List.copyOf(node.fields().values()) : node.items();
    String open = before + (node.isMap() ? "{" : "[");
    String close = (node.isMap() ? "}" : "]") + after;
    if (children.isEmpty()) {
      pieces.add(open + close);
    }
    for (int i = 0; i < children.size(); i++) {
      Node child = children.get(i);
      String key = node.isMap() ? quoted(child.key().text()) + ": " : "";
      pieces(child, (i == 0 ? open : "") + key, i == children.size() - 1 ? close : ",", pieces);
    }
  }

  private static String quoted(String text) {
    // What a spreadsheet cell would tidy up has to be quoted, so that it can be escaped there.
    if (PLAIN.matcher(text).matches()
        && !text.contains("  ")
        && Normalizer.isNormalized(text, Normalizer.Form.NFC)) {
      return text;
    }
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c) || c == 0x2028 || c == 0x2029 || c == 0xFEFF || c >= 0xFFFE) {
        quoted.append("\\u%04X".formatted((int) c));
      } else {
        quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return quoted.append('"').toString();
  }
}
