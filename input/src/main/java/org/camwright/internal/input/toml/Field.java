package org.camwright.internal.input.toml;

import java.util.List;
import org.camwright.internal.input.declaration.Facts;
import org.camwright.internal.input.declaration.Key;
import org.camwright.internal.input.declaration.Range;
import org.camwright.internal.input.declaration.Written;

/**
 * A key that a job was asked for, whether it has it or not. The studio's form is made of these.
 *
 * @param table the table's path, such as "cam" or "motion[2]"; empty for the top of the file
 * @param facts the job, as seen from that table
 * @param line of the key, or 0
 */
public record Field(String table, Key<?> key, Facts facts, int line) {
  public String path() {
    return table.isEmpty() ? key.name() : table + "." + key.name();
  }

  public Range range() {
    return key.range(facts);
  }

  public List<String> choices() {
    return key.words(facts);
  }

  /** Returns the value as the job file has it, or an empty text if it does not. */
  public String value() {
    return facts.written(key).map(Written::plain).orElse("");
  }

  /** Returns the value that means the same as none, or an empty text. */
  public String fallback() {
    return key.isAssumed() || isRequired() ? "" : fallback(key);
  }

  private <T> String fallback(Key<T> typed) {
    return typed.fallback().in(facts).map(typed::show).orElse("");
  }

  /** Returns whether this job must give the key. */
  public boolean isRequired() {
    return key.needed().holds(facts);
  }
}
