package org.camwright.internal.input.table;

import java.util.Optional;

/**
 * One cell of a table.
 *
 * @param figure the number that it holds, if any
 */
record Cell(String text, Optional<Figure> figure) {
  static final Cell EMPTY = new Cell("", Optional.empty());

  static Cell of(String text) {
    return text.isEmpty() ? EMPTY : new Cell(text, Figure.of(text));
  }

  boolean isNumber() {
    return figure.isPresent();
  }

  /** Returns whether it is a number with no unit after it. */
  boolean isBareNumber() {
    return figure.isPresent() && figure.get().unit().isEmpty();
  }

  /** Returns whether it reads like "0.01 mm", which in a row of units is no measurement. */
  boolean isScaledUnit() {
    return figure
        .filter(number -> !number.unit().isEmpty() && number.value() < 1)
        .filter(number -> Math.abs(number.value() - number.step()) < number.step() / 2)
        .isPresent();
  }
}
