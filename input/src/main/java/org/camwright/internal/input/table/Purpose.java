package org.camwright.internal.input.table;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a table is read for, which decides how its user settles a doubt. */
public enum Purpose {
  /** A job's own outline, settled by the keys of [cam]. */
  OUTLINE,
  /** A made cam's points or readings, settled by the command's options. */
  MEASUREMENT;

  /** Returns a key as its user writes it. */
  String key(String name) {
    return this == OUTLINE ? name : "--" + name.replace('_', '-');
  }

  /** Returns a key with a value, which is given as it is written. */
  String assigned(String name, String value) {
    return key(name) + (this == OUTLINE ? " = " : " ") + value;
  }

  /** Returns the cure of giving a key one of some words. */
  String choose(String name, String... words) {
    String quote = this == OUTLINE ? "\"" : "";
    return (this == OUTLINE ? "set " : "give ")
        + assigned(
            name,
            Stream.of(words).map(word -> quote + word + quote).collect(Collectors.joining(" or ")));
  }
}
