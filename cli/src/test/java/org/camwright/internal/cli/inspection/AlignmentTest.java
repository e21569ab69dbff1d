package org.camwright.internal.cli.inspection;

import static java.lang.Math.cos;

import java.io.IOException;
import java.util.List;
import org.camwright.internal.core.math.Vec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How a cam lay, from points that were turned and moved by known amounts. */
class AlignmentTest extends Bench {
  private static final List<Vec> MADE = outline(120, t -> lobed(t) + 0.01);

  @ParameterizedTest
  @ValueSource(doubles = {0.3, -47, 123, 179})
  void anyTurnIsFound(double degrees) throws IOException {
    inspect(LOBED, moved(MADE, degrees, 0, 0), "--align", "rotate")
        .is("pass")
        .gives("rotation", degrees, 1e-4)
        .deviates(0.01, 0.01, 1e-5)
        .hasNoHint();
  }

  @Test
  void theBestFitFindsACamOnAMachinesTable() throws IOException {
    inspect(
            LOBED,
            moved(outline(120, t -> lobed(t) + 1.5), -100, 310, -220),
            "--align",
            "best",
            "--probe-radius",
            1.5)
        .is("pass")
        .gives("rotation", -100, 1e-4)
        .gives("shift/0", 310, 1e-4)
        .gives("shift/1", -220, 1e-4)
        .deviates(0, 0, 1e-5)
        .says("its bore is no datum", "run out");
  }

  @Test
  void ofEqualTurnsTheSmallestWins() throws IOException {
    String three = job("type = 'support'\nsupport = '25 + 2*cos(3*t)'");
    List<Vec> made = outline(90, t -> 25 + 2 * cos(3 * t) + 0.01 * cos(2 * t));
    inspect(three, moved(made, 100, 0, 0), "--align", "rotate").gives("rotation", -20, 0.01);
    inspect(three, moved(made, -175, 1, 2), "--align", "best").gives("rotation", -55, 0.01);
    inspect(
            job("type = 'support'\nsupport = '25 + 0.04*cos(20*t)'"),
            moved(outline(241, t -> 25 + 0.04 * cos(20 * t)), 79, 0, 0),
            "--align",
            "rotate")
        .gives("rotation", 7, 0.01);
  }

  @Test
  void aCircleIsNotTurned() throws IOException {
    inspect(
            job("type = 'support'\nsupport = '20'"),
            outline(60, t -> 20 + 0.01 * cos(2 * t + 1)),
            "--align",
            "rotate")
        .is("pass")
        .gives("rotation", 0, 0);
    // A turn of the eccentric is the same as a shift of its centre.
    inspect(ECCENTRIC, moved(outline(60, t -> 20 + 5 * cos(t)), 90, 0, 0), "--align", "best")
        .gives("rotation", 0, 0)
        .gives("shift/0", -5, 1e-5)
        .gives("shift/1", 5, 1e-5);
  }

  @Test
  void aStrayDoesNotDragTheFitButFailsTheCam() throws IOException {
    inspect(LOBED, moved(both(MADE, List.of(new Vec(400, 300))), 20, 0, 0), "--align", "rotate")
        .is("fail")
        .gives("rotation", 20, 1e-4)
        .says("1 point stands alone", "The rest deviate by +0.01 to +0.01 mm");
  }

  @Test
  void aCamThatOnlyTheMinimumZoneAcceptsFailsAndSaysSo() throws IOException {
    // A narrow bump of 0.04 hardly moves least squares, but a shift of 0.02 towards it halves it.
    String disc = job("type = 'support'\nsupport = '20'");
    inspect(disc, outline(180, t -> 20 + 0.04 * Math.exp(100 * (cos(t) - 1))), "--align", "best")
        .is("fail")
        .says("keeps within ±0.02", "minimum zone");
    inspect(disc, outline(180, t -> 20 + 0.03 * cos(2 * t)), "--align", "best")
        .is("fail")
        .hasNoHint();
  }

  @Test
  void pointsOfTheBoreAreSetAside() throws IOException {
    List<Vec> made = both(outline(120, t -> lobed(t) + 1), outline(60, t -> 4.03 - 1));
    inspect(LOBED, moved(made, 33, 50, 60), "--align", "best", "--probe-radius", 1)
        .is("pass")
        .gives("points", 120, 0)
        .deviates(0, 0, 1e-5)
        .says("not judged: 60 points of a hole");
  }
}
