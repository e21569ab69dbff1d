package org.camwright;

import org.camwright.internal.input.text.BadInput;

/**
 * A job that cannot be used. The message gives every fault, each with its file, line, key and cure.
 */
public final class JobException extends Exception {
  private static final long serialVersionUID = 1;

  JobException(BadInput cause) {
    super(cause.getMessage());
  }
}
