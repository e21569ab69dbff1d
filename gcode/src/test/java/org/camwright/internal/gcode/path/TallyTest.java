package org.camwright.internal.gcode.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.machining.Beam;
import org.camwright.internal.core.machining.Compensation;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.gcode.Toolroom;
import org.junit.jupiter.api.Test;

/** Times by hand, with rapids at 3000 a minute from a safe height of 5. */
class TallyTest {
  private final Toolroom room = new Toolroom();

  private Operation operation(Step... steps) {
    return new Operation("Cut", room.cutter, Optional.empty(), List.of(steps));
  }

  @Test
  void eachMoveTakesItsLengthOverItsFeed() {
    Tally tally = new Tally(room.machining());
    Tally.Taken first =
        tally.of(
            operation(
                new Step.Rapid(new Vec(10, 10)),
                new Step.Rapid(new Vec(40, 50)),
                new Step.RapidZ(2),
                new Step.FeedZ(-1, 90),
                new Step.Feed(new Segment.Line(new Vec(40, 50), new Vec(52, 50)), -6, 260, 0),
                new Step.RapidZ(5)));
    assertThat(first.seconds()).isCloseTo(60 * (64 / 3000.0 + 3 / 90.0 + 13 / 260.0), within(1e-9));
    assertThat(first.depth()).isEqualTo(6);
    Tally.Taken next =
        tally.of(
            operation(
                new Step.Cycle(List.of(new Vec(52, 70)), 5, 2, -3, OptionalDouble.empty(), 150)));
    assertThat(next.seconds()).isCloseTo(60 * (26 / 3000.0 + 10 / 150.0), within(1e-9));
    assertThat(next.depth()).isEqualTo(3);
  }

  private double quarterTurn(Step.Side side) {
    return new Tally(room.machining())
        .of(
            operation(
                new Step.Rapid(new Vec(10, -7)),
                new Step.Compensate(side, new Vec(10, 0), 60),
                new Step.Feed(new Segment.Arc(Vec.ORIGIN, 10, 0, Math.PI / 2), 5, 60, 0)))
        .seconds();
  }

  @Test
  void underCompensationAnArcIsAsLongAsTheCentresPath() {
    assertThat(quarterTurn(Step.Side.LEFT)).isCloseTo(7 + 5 * Math.PI, within(1e-9));
    room.compensation = Compensation.CONTROLLER;
    assertThat(quarterTurn(Step.Side.LEFT)).isCloseTo(7 + 3.5 * Math.PI, within(1e-9));
    assertThat(quarterTurn(Step.Side.RIGHT)).isCloseTo(7 + 6.5 * Math.PI, within(1e-9));
  }

  @Test
  void aBeamWaitsOnlyWhenItIsLit() {
    assertThat(
            new Tally(room.burning(Beam.Kind.PLASMA).machining())
                .of(operation(new Step.Fire(true), new Step.Fire(false), new Step.Fire(true)))
                .seconds())
        .isEqualTo(3);
  }

  @Test
  void stepsAreRefusedPastAHundredThousand() throws Unplannable {
    Steps steps = new Steps();
    steps.leaveOut(99_999);
    steps.add(new Step.RapidZ(5));
    assertThatThrownBy(() -> steps.add(new Step.RapidZ(5))).isInstanceOf(Unplannable.TooLong.class);
  }
}
