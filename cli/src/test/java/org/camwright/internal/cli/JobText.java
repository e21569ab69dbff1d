package org.camwright.internal.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.camwright.internal.cli.pipeline.JobSource;
import org.camwright.internal.cli.pipeline.Pipeline;
import org.camwright.internal.core.job.Analysis;
import org.camwright.internal.core.mechanism.Progress;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.TextFile;

/** A job as tables of values, for tests that type one value after another into it. */
public final class JobText {
  /** By path, such as "cam.keyway" or "motion[2]"; the top of the file is "". */
  private final Map<String, Map<String, Object>> tables = new LinkedHashMap<>();

  public JobText(String units) {
    set("", "format", 1, "units", units);
  }

  /** Sets keys and values, given in turn. */
  public JobText set(String table, Object... keysAndValues) {
    Map<String, Object> keys = tables.computeIfAbsent(table, any -> new LinkedHashMap<>());
    for (int i = 0; i < keysAndValues.length; i += 2) {
      keys.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return this;
  }

  public JobText segment(Object... keysAndValues) {
    long count = tables.keySet().stream().filter(name -> name.startsWith("motion[")).count();
    return set("motion[" + (count + 1) + "]", keysAndValues);
  }

  /** Returns a copy with those keys set. */
  public JobText with(String table, Object... keysAndValues) {
    JobText copy = new JobText("mm");
    tables.forEach((name, keys) -> copy.tables.put(name, new LinkedHashMap<>(keys)));
    return copy.set(table, keysAndValues);
  }

  public JobText without(String table) {
    JobText copy = with("");
    copy.tables.remove(table);
    return copy;
  }

  public boolean has(String table) {
    return tables.containsKey(table);
  }

  /** Returns a value, or null if the job has none. */
  public Object get(String table, String key) {
    return tables.getOrDefault(table, Map.of()).get(key);
  }

  public double number(String table, String key) {
    return ((Number) get(table, key)).doubleValue();
  }

  /**
   * Returns the analysis of the job, with the cutter's fit but no program; or nothing if it is
   * refused.
   */
  public Optional<Analysis> design() {
    try {
      return Optional.of(
          Pipeline.fitted(
              Pipeline.design(
                  JobSource.of(TextFile.of("job.toml", toString()), Path.of("job.toml")).job(),
                  Progress.SILENT)));
    } catch (BadInput e) {
      return Optional.empty();
    }
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    tables.forEach(
        (name, keys) -> {
          if (!name.isEmpty()) {
            text.append(
                name.endsWith("]")
                    ? "[[" + name.substring(0, name.indexOf('[')) + "]]\n"
                    : "[" + name + "]\n");
          }
          keys.forEach((key, value) -> text.append(key + " = " + literal(value) + "\n"));
        });
    return text.toString();
  }

  private static String literal(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(JobText::literal).collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof Double number) {
      return BigDecimal.valueOf(number)
          .setScale(9, RoundingMode.HALF_UP)
          .stripTrailingZeros()
          .toPlainString();
    }
    return value instanceof String ? "'" + value + "'" : value.toString();
  }
}
