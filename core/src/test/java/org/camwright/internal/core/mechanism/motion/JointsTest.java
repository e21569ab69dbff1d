package org.camwright.internal.core.mechanism.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Joints whose rates were meant to be equal. */
class JointsTest {
  @Test
  void aBlendTakesTheSlopeThatItsNeighbourHas() {
    List<Joints.Typed> mended =
        Joints.mended(
            List.of(
                new Joints.Rest(60),
                new Joints.Blend(60, 5, List.of(0.0, 0.0), List.of(0.1667, 0.0)),
                new Joints.Named(60, 10, Law.CONSTANT_VELOCITY)),
            false);
    assertThat(mended.get(0).rates(1)).containsExactly(0.0, 0.0);
    assertThat(mended.get(1).rates(1).get(0)).isCloseTo(1 / 6.0, within(1e-15));
  }

  @Test
  void dwellsAndBlendsThatAreAlikeStayWhatTheyAre() {
    Joints.Blend blend = new Joints.Blend(60, 5, List.of(0.0, 0.0), List.of(0.0, 0.0));
    List<Joints.Typed> typed = List.of(new Joints.Rest(60), new Joints.Rest(30), blend, blend);
    assertThat(Joints.mended(typed, false)).isEqualTo(typed);
  }
}
