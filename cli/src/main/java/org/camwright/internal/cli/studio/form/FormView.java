package org.camwright.internal.cli.studio.form;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.camwright.internal.cli.edit.Variants;
import org.camwright.internal.export.data.Json;
import org.camwright.internal.input.declaration.Facts;
import org.camwright.internal.input.declaration.Key;
import org.camwright.internal.input.declaration.Range;
import org.camwright.internal.input.declaration.RowsKey;
import org.camwright.internal.input.declaration.Section;
import org.camwright.internal.input.declaration.TextKey;
import org.camwright.internal.input.declaration.Written;
import org.camwright.internal.input.keys.Keys;
import org.camwright.internal.input.keys.MachiningKeys;
import org.camwright.internal.input.keys.MotionKeys;
import org.camwright.internal.input.keys.Situation;
import org.camwright.internal.input.toml.Field;

/** One job's form: its fields with their values, and the tables that it has or could have. */
public record FormView(Json json, List<Field> fields, Facts job, List<Variants.Entry> variants) {
  /** Writes each field with its label and help. */
  public void write() {
    write(key -> json.key("label").value(key.label()).key("help").value(key.help()));
  }

  /** Leaves out the labels and the help, which the page has from the catalogue. */
  public void writeBare() {
    write(key -> {});
  }

  private void write(Consumer<Key<?>> describe) {
    Consumer<Field> each = field -> field(field, describe);
    Stream<Field> changes = variants.stream().flatMap(entry -> entry.changes().stream());
    json.key("fields").objects(Stream.concat(fields.stream(), changes).toList(), each);
    json.key("variants")
        .objects(
            variants,
            entry -> {
              json.key("offers").array(() -> entry.offers().keySet().forEach(json::value));
              json.key("blanks").objects(entry.blanks(), each);
            });
    json.key("tables")
        .objects(
            Keys.tables().stream().filter(table -> table.applies(job) || job.has(table)).toList(),
            this::table);
  }

  private void field(Field field, Consumer<Key<?>> describe) {
    Key<?> key = field.key();
    json.key("table")
        .value(field.table())
        .key("key")
        .value(key.name())
        .key("path")
        .value(field.path());
    json.key("kind").value(key.kind().name().toLowerCase(Locale.ROOT));
    describe.accept(key);
    Range range = field.range();
    json.key("unit").value(range.quantity().unit(job.units()));
    json.key("least").value(range.least()).key("most").value(range.most());
    json.key("choices").array(() -> field.choices().forEach(json::value));
    Optional<Written> written = field.facts().written(key);
    boolean title = key instanceof TextKey text && text.role() == TextKey.Role.TITLE;
    json.key("value").value(title ? written.map(Written::spelt).orElse("") : field.value());
    json.key("fallback").value(field.fallback()).key("line").value(field.line());
    json.key("required").value(field.isRequired()).key("applies").value(key.applies(field.facts()));
    if (key.isAssumed()) {
      json.key("assumed").value(assumed(key, field.facts()));
    }
    if (key.kind() == Key.Kind.LIST || key.kind() == Key.Kind.POINT) {
      json.key("cells")
          .array(() -> written.map(FormView::items).orElse(List.of()).forEach(this::cells));
    }
    if (key instanceof RowsKey rows) {
      json.key("units")
          .array(
              () ->
                  rows.columns()
                      .forEach(column -> json.value(column.quantity().unit(job.units()))));
    }
  }

  private static <T> String assumed(Key<T> key, Facts facts) {
    return key.fallback().in(facts).map(key::show).orElse("");
  }

  private static List<Written> items(Written value) {
    return value.items().orElse(List.of(value));
  }

  private void cells(Written row) {
    json.array(() -> items(row).forEach(cell -> json.value(cell.plain())));
  }

  private void table(Section table) {
    int count = count(table);
    boolean optional =
        table.presence() != Section.Presence.IMPLIED || table.equals(MachiningKeys.TABLE);
    boolean needed =
        (table.applies(job) && table.needed().holds(job))
            || Keys.mechanisms().stream().filter(job::has).toList().equals(List.of(table));
    json.key("path").value(table.path()).key("count").value(count);
    // A segment comes and goes only as others make room for it, which is the motion editor's work.
    json.key("addable")
        .value(
            optional
                && table.applies(job)
                && count < table.most()
                && !table.equals(MotionKeys.TABLE));
    json.key("removable").value(optional && count > 0 && !needed);
  }

  private int count(Section table) {
    if (table.equals(MachiningKeys.TABLE)) {
      return Situation.MACHINED.holds(job) ? 1 : 0;
    }
    return switch (table.presence()) {
      case IMPLIED -> 1;
      case STATED -> job.has(table) ? 1 : 0;
      case REPEATED -> job.entries(table).size();
    };
  }
}
