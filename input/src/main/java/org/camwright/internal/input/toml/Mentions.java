package org.camwright.internal.input.toml;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.Spelling;
import org.camwright.internal.input.text.TextFile;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** Finds the texts in a job that may name a file, even if the job is too wrong to be read. */
public final class Mentions {
  private Mentions() {}

  /** Returns every text with a dot in it, but for the job's title. */
  public static List<String> in(TextFile job) throws BadInput {
    return Syntax.parse(job).values().entrySet().stream()
        .filter(entry -> !Spelling.fold(entry.getKey()).equals("name"))
        .flatMap(entry -> texts(entry.getValue()))
        .filter(text -> text.contains("."))
        .toList();
  }

  private static Stream<String> texts(Object value) {
    if (value instanceof TomlTable table) {
      return table.entrySet().stream().flatMap(entry -> texts(entry.getValue()));
    }
    if (value instanceof TomlArray array) {
      return IntStream.range(0, array.size()).mapToObj(array::get).flatMap(Mentions::texts);
    }
    return value instanceof String text ? Stream.of(text) : Stream.empty();
  }
}
