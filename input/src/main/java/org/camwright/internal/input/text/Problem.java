package org.camwright.internal.input.text;

/**
 * One fault in an input file.
 *
 * @param line counted from 1; 0 if the fault is the whole file's
 * @param key the job file's dotted key, or empty
 * @param message the cause and the cure
 */
public record Problem(String file, int line, String key, String message) {
  /** Returns the fault as a compiler would print it. */
  public String describe() {
    return file + (line > 0 ? ":" + line : "") + ": " + (key.isEmpty() ? "" : key + ": ") + message;
  }
}
