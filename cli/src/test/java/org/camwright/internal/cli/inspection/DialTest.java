package org.camwright.internal.cli.inspection;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.camwright.internal.core.math.Vec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A dial's readings against the shaft angle. */
class DialTest extends Bench {
  /**
   * A face on this cam, which turns clockwise, is at its support in the direction of the shaft
   * angle.
   */
  private static final String TAPPET = LOBED + "[follower]\ntype = 'flat'\n";

  private static List<Vec> rows(DoubleUnaryOperator reading) {
    return turn(72).mapToObj(t -> new Vec(Math.toDegrees(t), reading.applyAsDouble(t))).toList();
  }

  private static String lifts(DoubleUnaryOperator reading) {
    return table("angle,lift", rows(reading));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 2.5, -7})
  void theGaugesZeroDoesNotMatterAndSizeIsNotKnown(double zero) throws IOException {
    // The error is at the top, where the roller is on the normal.
    inspect(HARMONIC, lifts(t -> zero + 5.01 * (1 - cos(t))))
        .is("undecided")
        .deviates(0, 0.02, 1e-4)
        .gives("stroke", 10.02, 1e-4)
        .omits("min_breadth")
        .says("cannot tell the cam's size");
  }

  @Test
  void aLiftThatIsOutFailsWithWhatSizeWouldSaveIt() throws IOException {
    inspect(HARMONIC, lifts(t -> 5 * (1 - cos(t)) + 0.04 * Math.pow(sin(t / 2), 8)))
        .is("fail")
        .says("about 0.02 mm too little material");
  }

  @Test
  void distancesFromTheShaftTellTheSizeToo() throws IOException {
    inspect(TAPPET, lifts(t -> lobed(t) + 0.015)).is("pass").deviates(0.015, 0.015, 1e-6);
    inspect(TAPPET, lifts(t -> lobed(t) - 0.03)).is("fail");
  }

  @Test
  void aBallOnAFlankReadsMoreThanTheDeviation() throws IOException {
    String read = lifts(t -> 5 * cos(t) + Math.sqrt(22.02 * 22.02 - 25 * sin(t) * sin(t)));
    inspect(ECCENTRIC, read, "--probe-radius", 2).is("pass").deviates(0.02, 0.02, 2e-6);
    assertThat(run(ECCENTRIC, read).err()).contains("no follower", "--probe-radius");
  }

  @Test
  void theAnglesRunTheWayThatTheCamTurns() throws IOException {
    String anticlockwise = TAPPET.replace("bore = 8", "rotation = 'ccw'");
    inspect(anticlockwise, lifts(t -> lobed(-t))).is("pass");
    inspect(anticlockwise, lifts(Bench::lobed)).is("fail").says("turning the other way");
    inspect(TAPPET, lifts(t -> 30 - lobed(t))).is("fail").says("count down");
    // The cam lies 40° anticlockwise of its drawing, whichever way it turns.
    double turned = Math.toRadians(40);
    inspect(TAPPET, lifts(t -> lobed(t - turned) - 20), "--align", "rotate")
        .gives("rotation", 40, 1e-3)
        .deviates(0, 0, 1e-4);
    inspect(anticlockwise, lifts(t -> lobed(-t - turned)), "--align", "rotate")
        .gives("rotation", 40, 1e-3);
  }

  @Test
  void runoutIsAShift() throws IOException {
    inspect(TAPPET, lifts(t -> lobed(t) - 20 + 0.05 * sin(t)), "--align", "best")
        .gives("shift/0", 0, 1e-4)
        .gives("shift/1", 0.05, 1e-4)
        .deviates(0, 0, 1e-4);
  }

  @Test
  void anArmIsReadInDegrees() throws IOException {
    List<Vec> swing = rows(t -> ConsequenceTest.arm(t, 24) - 10);
    inspect(ConsequenceTest.ARM, table("angle,lift (deg)", swing)).deviates(0, 0, 1e-5);
    assertThat(run(ConsequenceTest.ARM, table("angle,lift (mm)", swing)).err())
        .contains("follower swings");
    assertThat(run(TAPPET, table("angle,lift (deg)", swing)).err()).contains("follower slides");
  }

  @Test
  void anEnginesTableIsReadInCrankDegreesAndThousandths() throws IOException {
    List<Vec> engine =
        rows(t -> 5.01 * (1 - cos(t))).stream()
            .map(row -> new Vec(2 * row.x(), row.y() / 0.0254))
            .toList();
    inspect(HARMONIC, table("crank angle,lift (thou)", engine))
        .deviates(0, 0.02, 1e-4)
        .says("halved");
    inspect(HARMONIC, table("", rows(t -> 5 * (1 - cos(t)))))
        .says("was read as angle and lift", "--columns polar or lift");
  }

  @Test
  void theLobeAloneSaysNothingOfTheRest() throws IOException {
    inspect(TAPPET, table("angle,lift", rows(Bench::lobed).subList(18, 55)))
        .is("undecided")
        .gives("coverage", 50, 0.11)
        .says("from 270° to 90°");
  }
}
