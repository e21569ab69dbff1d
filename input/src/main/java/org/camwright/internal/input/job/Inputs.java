package org.camwright.internal.input.job;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.camwright.internal.core.job.Input;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.input.declaration.Condition;
import org.camwright.internal.input.declaration.Facts;
import org.camwright.internal.input.declaration.Key;
import org.camwright.internal.input.declaration.RowsKey;
import org.camwright.internal.input.declaration.Section;
import org.camwright.internal.input.declaration.TextKey;
import org.camwright.internal.input.declaration.Written;
import org.camwright.internal.input.keys.BalanceKeys;
import org.camwright.internal.input.keys.CamKeys;
import org.camwright.internal.input.keys.DrawingKeys;
import org.camwright.internal.input.keys.Keys;
import org.camwright.internal.input.keys.LinkageKeys;
import org.camwright.internal.input.toml.Field;

/** Lists what a job states, and the defaults that hold for it, in the order of the declarations. */
final class Inputs {
  /** Any job may give these, but their defaults bear only on a part's drawing. */
  private static final List<Key<?>> FOR_PARTS =
      List.of(DrawingKeys.DXF, DrawingKeys.GENERAL_TOLERANCE, DrawingKeys.PROJECTION);

  private static final Condition HAS_PARTS =
      CamKeys.TABLE.present().or(LinkageKeys.BAR_WIDTH.given()).or(BalanceKeys.TABLE.present());

  /** A longer equation would fill pages with narrow columns, so only its start is listed. */
  private static final int LONGEST_EQUATION = 2000;

  private Inputs() {}

  static List<Input> of(List<Field> fields, Units units) {
    List<Section> tables = Keys.tables();
    Map<String, Field> once = new LinkedHashMap<>();
    fields.forEach(field -> once.putIfAbsent(field.path(), field));
    return once.values().stream()
        .sorted(
            Comparator.<Field>comparingInt(field -> tables.indexOf(field.key().table()))
                .thenComparingInt(Inputs::entry)
                .thenComparingInt(field -> field.key().table().keys().indexOf(field.key())))
        .flatMap(field -> input(field, units).stream())
        .toList();
  }

  /** The path of a repeated table's entry ends in its number, in brackets. */
  private static int entry(Field field) {
    String path = field.table();
    return field.key().table().presence() == Section.Presence.REPEATED && path.endsWith("]")
        ? Integer.parseInt(path, path.lastIndexOf('[') + 1, path.length() - 1, 10)
        : 0;
  }

  private static Optional<Input> input(Field field, Units units) {
    Key<?> key = field.key();
    Optional<Written> written = field.facts().written(key);
    String value =
        TextKey.asTitle(
            written
                .map(typed -> key.kind() == Key.Kind.TEXT ? typed.spelt() : typed.plain())
                .orElseGet(() -> fallback(key, field.facts())));
    if (value.isEmpty()) {
      return Optional.empty();
    }
    if (key instanceof TextKey text
        && text.role() == TextKey.Role.EQUATION
        && value.length() > LONGEST_EQUATION) {
      value =
          value.substring(0, value.offsetByCodePoints(0, LONGEST_EQUATION / 4))
              + "… (the job has the rest)";
    }
    boolean searched = field.facts().isAuto(key);
    return Optional.of(
        new Input(
            key.path(),
            key.table().label(),
            entry(field),
            key instanceof RowsKey rows ? key.label() + ", as " + row(rows, units) : key.label(),
            value,
            searched ? "" : field.range().quantity().unit(units),
            written.isPresent()));
  }

  private static <T> String fallback(Key<T> key, Facts facts) {
    boolean bears = key.applies(facts) && (!FOR_PARTS.contains(key) || HAS_PARTS.holds(facts));
    return bears ? key.fallback().in(facts).map(key::show).orElse("") : "";
  }

  /** Returns a row's pattern with its units, such as "[x (mm), y (mm)]". */
  private static String row(RowsKey key, Units units) {
    return key.columns().stream()
        .map(
            column -> {
              String unit = column.quantity().unit(units);
              return unit.isEmpty() ? column.name() : column.name() + " (" + unit + ")";
            })
        .collect(Collectors.joining(", ", "[", "]"));
  }
}
