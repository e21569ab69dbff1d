package org.camwright.internal.input.text;

import java.util.Optional;

/**
 * One fault in an input file.
 *
 * @param line counted from 1; 0 if the fault is the whole file's
 * @param key the job file's dotted key, or empty
 * @param message the cause and the cure, for people only
 * @param inNamedFile the fault in another file, if the key names one that has it
 */
public record Problem(
    Kind kind, String file, int line, String key, String message, Optional<Problem> inNamedFile) {
  /** What is wrong, for code that must act on it. */
  public enum Kind {
    /** A line is not TOML. */
    SYNTAX,
    /** The job has no use for the key, so removing it is a cure. */
    UNKNOWN_KEY,
    /** The job needs the key, and lacks it. */
    MISSING_KEY,
    /** An outline's file cannot be used as it is, but a key in the job would settle that. */
    UNSETTLED,
    /** Anything else. */
    WRONG
  }

  public Problem(Kind kind, String file, int line, String key, String message) {
    this(kind, file, line, key, message, Optional.empty());
  }

  public Problem(String file, int line, String key, String message) {
    this(Kind.WRONG, file, line, key, message);
  }

  /** Returns the fault as a compiler would print it. */
  public String describe() {
    return file + (line > 0 ? ":" + line : "") + ": " + (key.isEmpty() ? "" : key + ": ") + message;
  }
}
