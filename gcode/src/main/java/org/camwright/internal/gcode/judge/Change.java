package org.camwright.internal.gcode.judge;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.machining.Mill;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.mechanism.Setting;

/**
 * Some keys of the machining table, and the job as it is with them typed in. Numbers are rounded
 * first, so that what is tried is what is shown.
 */
record Change(Machining machining, Setting setting, Map<String, String> keys) {
  /** Enough for a thirty-second of an inch, and for the finest tolerance. */
  private static final int DECIMALS = 5;

  static Change none(Machining machining, Setting setting) {
    return new Change(machining, setting, Map.of());
  }

  /** Returns "set a = 1 and b = 2, or c = 3". */
  static String anyOf(List<Change> changes) {
    return "set " + changes.stream().map(Change::words).collect(Collectors.joining(", or "));
  }

  private String words() {
    return keys.entrySet().stream()
        .map(entry -> entry.getKey() + " = " + entry.getValue())
        .collect(Collectors.joining(" and "));
  }

  private static double typed(double value) {
    return Decimals.up(value, DECIMALS);
  }

  private Change with(String key, double value, Machining changed) {
    return with(key, Decimals.trimmed(typed(value), DECIMALS), changed);
  }

  private Change with(String key, String value, Machining changed) {
    Map<String, String> more = new LinkedHashMap<>(keys);
    more.put(key, value);
    return new Change(changed, setting, more);
  }

  Change diameter(double diameter) {
    return with("tool_diameter", diameter, machining.withDiameter(typed(diameter)));
  }

  Change stepDown(double depth) {
    return with("step_down", depth, passing(passes -> passes.withStepDown(typed(depth))));
  }

  Change stockToLeave(double stock) {
    return with("stock_to_leave", stock, passing(passes -> passes.withStockToLeave(typed(stock))));
  }

  Change benchHoles(double diameter) {
    return with(
        "bench_holes",
        diameter,
        machining.with(machining.machine().mill().orElseThrow().withBenchHoles(typed(diameter))));
  }

  Change rampAngle(int degrees) {
    return with(
        "ramp_angle", degrees, passing(passes -> passes.withRampAngle(Math.toRadians(degrees))));
  }

  Change clearHoles(boolean clear) {
    return with(
        "clear_holes", String.valueOf(clear), passing(passes -> passes.withClearHoles(clear)));
  }

  Change tolerance(double tolerance) {
    return new Change(
        machining,
        new Setting(
            setting.units(),
            typed(tolerance),
            setting.speed(),
            setting.dwellBand(),
            setting.cutterRadius()),
        with("tolerance", tolerance, machining).keys);
  }

  Change tabs(int count) {
    Machining.Holding was = machining.holding();
    return with("tabs", count, held(count, was.tabWidth(), was.tabHeight()));
  }

  Change tabWidth(double width) {
    Machining.Holding was = machining.holding();
    return with("tab_width", width, held(was.tabs(), typed(width), was.tabHeight()));
  }

  Change tabHeight(double height) {
    Machining.Holding was = machining.holding();
    return with("tab_height", height, held(was.tabs(), was.tabWidth(), typed(height)));
  }

  private Machining held(int count, double width, double height) {
    return machining.with(new Machining.Holding(count, width, height, machining.holding().clamp()));
  }

  /** Returns the passes as changed. Only a mill's job has them. */
  Mill.Passes passes() {
    return machining.machine().mill().orElseThrow().passes();
  }

  private Machining passing(UnaryOperator<Mill.Passes> change) {
    return machining.with(machining.machine().mill().orElseThrow().with(change.apply(passes())));
  }
}
