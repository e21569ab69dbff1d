package org.camwright.internal.core.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.camwright.internal.core.math.Vec;
import org.junit.jupiter.api.Test;

class PixelOutlinesTest {
  private static final int SIDE = 120;

  private static int[] ring(int inner, int outer, int x) {
    return IntStream.range(0, SIDE * SIDE)
        .mapToDouble(i -> Math.hypot(i % SIDE - x, Math.floorDiv(i, SIDE) - 60))
        .mapToInt(radius -> radius < inner ? 2 : radius < outer ? 1 : 0)
        .toArray();
  }

  /** The ring may touch the picture's edge. A row's y is minus its number. */
  @Property(tries = 30, seed = "16")
  void everyCornerIsWithinAPixelOfItsCircle(
      @ForAll @IntRange(min = 5, max = 25) int inner,
      @ForAll @IntRange(min = 30, max = 50) int outer,
      @ForAll @IntRange(min = 49, max = 70) int x) {
    Map<Integer, List<Contour>> traced =
        PixelOutlines.of(ring(inner, outer, x), SIDE, 0, 1000).orElseThrow();
    assertThat(traced).containsOnlyKeys(1, 2);
    List<Contour> both = Objects.requireNonNull(traced.get(1));
    assertThat(both).hasSize(2);
    for (int i = 0; i < 2; i++) {
      double radius = i == 0 ? outer : inner;
      assertThat(both.get(i).segments())
          .allSatisfy(
              side ->
                  assertThat(side.start().distance(new Vec(x, -60)))
                      .isCloseTo(radius, within(1.0)));
      assertThat(Math.abs(both.get(i).signedArea()))
          .isCloseTo(Math.PI * radius * radius, within(2 * Math.PI * radius));
    }
  }

  @Test
  void tooManySidesGiveNothing() {
    assertThat(PixelOutlines.of(ring(20, 50, 60), SIDE, 0, 10)).isEmpty();
  }
}
