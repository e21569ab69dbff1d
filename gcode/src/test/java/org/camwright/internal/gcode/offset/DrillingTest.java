package org.camwright.internal.gcode.offset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.camwright.internal.core.machining.Tool;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.gcode.Toolroom;
import org.junit.jupiter.api.Test;

/** Which drill and which reamer make a hole, at a tolerance of 0.01. */
class DrillingTest {
  private static Optional<Drilling> of(double hole, double reamer, double... drills) {
    Toolroom room = new Toolroom();
    room.others =
        Stream.concat(
                Stream.of(Toolroom.tool(2, Tool.Type.REAMER, reamer)),
                Arrays.stream(drills).mapToObj(size -> Toolroom.tool(3, Tool.Type.DRILL, size)))
            .toList();
    return Drilling.of(new Hole.Round("bore", Vec.ORIGIN, hole), room.mill(), room.setting());
  }

  private static Optional<Double> drillBefore(double hole, double... drills) {
    return of(hole, hole, drills).orElseThrow().drill().map(Tool::diameter);
  }

  @Test
  void aToolMakesAHoleOfItsSizeToHalfTheTolerance() {
    for (double near : new double[] {7.996, 8.004}) {
      assertThat(of(8, near).orElseThrow().reamer()).isPresent();
      assertThat(of(8, 20, near).orElseThrow().drill()).isPresent();
    }
    for (double far : new double[] {7.994, 8.006}) {
      assertThat(of(8, far, far)).isEmpty();
    }
  }

  @Test
  void theDrillBeforeAReamerLeavesItSomethingAndAtMostATwentieth() {
    assertThat(drillBefore(10, 9.5)).contains(9.5);
    assertThat(drillBefore(10, 9.49, 9.97, 10, 10.03)).isEmpty();
    assertThat(drillBefore(10, 9.6, 9.95, 9.8)).contains(9.95);
    assertThat(drillBefore(4, 3.7)).contains(3.7);
    assertThat(drillBefore(1.5, 1.465, 1.475)).contains(1.465);
  }

  @Test
  void aReamerWithNoDrillGetsAMilledHoleThatIsAFiftiethSmaller() {
    assertThat(of(10, 10).orElseThrow().pilot().orElseThrow().bore().orElseThrow().diameter())
        .isCloseTo(9.8, within(1e-9));
    assertThat(of(10, 10, 9.8).orElseThrow().pilot()).isEmpty();
  }
}
