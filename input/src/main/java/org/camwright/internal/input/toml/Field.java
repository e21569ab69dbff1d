package org.camwright.internal.input.toml;

import java.util.List;

/**
 * A key that a job was asked for, whether it has it or not. The studio's form is made of these.
 *
 * @param table the table's path, such as "cam" or "motion[2]"; empty for the top of the file
 * @param value as the job file has it, or empty if it does not
 * @param fallback what holds without it, or empty
 * @param line of the key, or 0
 */
public record Field(
    String table,
    String key,
    Kind kind,
    Range range,
    List<String> choices,
    String value,
    String fallback,
    int line) {
  /** How a value is written. */
  public enum Kind {
    NUMBER,
    WHOLE,
    FLAG,
    CHOICE,
    TEXT,
    POINT,
    LIST
  }

  public String path() {
    return table.isEmpty() ? key : table + "." + key;
  }
}
