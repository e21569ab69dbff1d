package org.camwright.internal.core.machining;

import static org.assertj.core.api.Assertions.assertThat;

import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.math.Vec;
import org.junit.jupiter.api.Test;

/** The extent of a plate and of a bar. */
class StockTest {
  @Test
  void aPlateIsAsDeepAsItsNearestSide() {
    Stock plate = new Stock.Rectangle(new Box(2, 3, 42, 27));
    assertThat(plate.distance(new Vec(5, 14))).isEqualTo(-3);
    assertThat(plate.distance(new Vec(20, 22))).isEqualTo(-5);
    assertThat(plate.distance(new Vec(45, 31))).isEqualTo(5);
  }

  @Test
  void aBarFillsASquareOfItsDiameter() {
    assertThat(new Stock.Bar(new Vec(2, -3), 50).bounds()).isEqualTo(new Box(-23, -28, 27, 22));
  }
}
