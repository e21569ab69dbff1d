package org.camwright.internal.input.toml;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.camwright.internal.input.declaration.Section;
import org.camwright.internal.input.declaration.Written;
import org.camwright.internal.input.text.Problem;
import org.camwright.internal.input.text.TextFile;

/**
 * Lays the tables that one entry holds over a copy of the job's own. A key replaces the job's. In a
 * repeated table a number picks one entry, a bare key changes them all, and a list replaces them.
 */
final class Changes {
  private final Document document;
  private final String entry;
  private final Function<Section, List<Section>> within;
  private final Function<String, Optional<String>> refusal;
  private final List<Said> said = new ArrayList<>();

  /** Takes the entry's path, the tables within each table, and why a path may not be changed. */
  Changes(
      Document document,
      String entry,
      Function<Section, List<Section>> within,
      Function<String, Optional<String>> refusal) {
    this.document = document;
    this.entry = entry;
    this.within = within;
    this.refusal = refusal;
  }

  /** Returns each change so far, much as it was typed. */
  List<Said> said() {
    return said;
  }

  /** Lays whatever has a table's name, if anything has. Takes the path so far, with its dot. */
  void table(Section table, Entries from, TableCopy onto, String path) {
    String name = table.name();
    if (!from.has(name) || isRefused(table.path(), from.lineOf(name), path + name)) {
      return;
    }
    Entries typed = from.table(name);
    boolean repeated = table.presence() == Section.Presence.REPEATED;
    Optional<List<Entries>> whole = from.tables(name).filter(list -> repeated && !list.isEmpty());
    if (whole.isPresent()) {
      List<TableCopy> entries = new ArrayList<>();
      int before = said.size();
      for (Entries one : whole.get()) {
        TableCopy added = new TableCopy(one.line(), TableCopy.Source.CHANGE);
        entries.add(added);
        keys(table, one, added, path + name + "[" + entries.size() + "].");
      }
      onto.replace(name, entries);
      said.subList(before, said.size()).clear();
      said.add(new Said("its own " + table.heading()));
    } else if (!typed.isPresent()) {
      String example = table.keys().isEmpty() ? "key" : table.keys().get(0).name();
      fault(
          from.lineOf(name),
          path + name,
          "this is a table. Name the key to change, as in "
              + path
              + name
              + "."
              + example
              + " = ...");
    } else if (repeated) {
      entries(table, typed, onto.list(name), path + name + ".");
    } else {
      keys(table, typed, onto.table(name, typed.line()), path + name + ".");
    }
  }

  private void keys(Section table, Entries from, TableCopy onto, String path) {
    twice(from, path);
    List<Section> inner = within.apply(table);
    for (String name : from.keys()) {
      Optional<Section> sub = inner.stream().filter(one -> one.name().equals(name)).findFirst();
      if (sub.isPresent()) {
        table(sub.get(), from, onto, path);
      } else if (!isRefused(table.path() + "." + name, from.lineOf(name), path + name)) {
        onto.set(name, from, TableCopy.Source.CHANGE, address(path));
        say(table, path, from, name);
      }
    }
  }

  private void entries(Section table, Entries from, List<TableCopy> onto, String path) {
    twice(from, path);
    for (String name : from.keys()) {
      if (onto.isEmpty()) {
        fault(
            from.lineOf(name),
            path + name,
            "the job has no "
                + table.heading()
                + " to change. Give this entry its own, each headed [[compare."
                + table.path()
                + "]]");
      } else if (!from.table(name).isPresent()) {
        onto.forEach(one -> one.set(name, from, TableCopy.Source.CHANGE_TO_ALL, address(path)));
        say(table, path, from, name);
      } else if (number(name, onto.size()).isEmpty()) {
        fault(
            from.lineOf(name),
            path + name,
            "the job's "
                + table.heading()
                + " are numbered from 1 to "
                + onto.size()
                + ". Use one of those numbers");
      }
    }
    for (String name : from.keys()) {
      number(name, onto.size())
          .filter(any -> from.table(name).isPresent())
          .ifPresent(at -> keys(table, from.table(name), onto.get(at - 1), path + name + "."));
    }
  }

  /** Returns the entry that a word picks among so many, from 1. */
  static Optional<Integer> number(String word, int count) {
    return Optional.of(word)
        .filter(digits -> digits.matches("[1-9]\\d{0,5}"))
        .map(Integer::valueOf)
        .filter(number -> number <= count);
  }

  private String address(String path) {
    return entry + "." + path.substring(0, path.length() - 1);
  }

  private void say(Section table, String path, Entries from, String name) {
    Written value = from.value(name).orElseThrow();
    boolean numbers =
        value.items().filter(items -> !items.isEmpty()).orElse(List.of(value)).stream()
            .allMatch(Changes::isNumber);
    said.add(
        new Said(
            path + name + " = " + value.plain(),
            numbers ? Optional.of(table.path() + "." + name) : Optional.empty()));
  }

  /** A formula may be no more than a number, as a circle's support is. */
  private static boolean isNumber(Written value) {
    return value.number().isPresent()
        || value.text().filter(formula -> formula.matches("-?\\d[-+.\\deE]*")).isPresent();
  }

  private void twice(Entries from, String path) {
    for (String repeat : from.repeats()) {
      fault(
          from.lineOfSpelling(repeat),
          path + repeat,
          TextFile.quoted(repeat) + " is given twice, in letters of different case. Keep one");
    }
  }

  private boolean isRefused(String declared, int line, String path) {
    Optional<String> reason = refusal.apply(declared);
    reason.ifPresent(why -> fault(line, path, why));
    return reason.isPresent();
  }

  private void fault(int line, String path, String message) {
    String shown = TextFile.quoted(path);
    document.report(
        Problem.Kind.WRONG, line, entry + "." + shown.substring(1, shown.length() - 1), message);
  }
}
