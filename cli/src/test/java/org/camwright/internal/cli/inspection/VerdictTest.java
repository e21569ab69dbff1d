package org.camwright.internal.cli.inspection;

import static java.lang.Math.cos;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.camwright.internal.core.math.Vec;
import org.junit.jupiter.api.Test;

/** What passes, what is undecided, and the hints at a slip in measuring. */
class VerdictTest extends Bench {
  private static final List<Vec> TRUE = outline(180, Bench::lobed);

  @Test
  void withNoToleranceNothingPasses() throws IOException {
    String job = LOBED.replace("profile_tolerance = 0.05", "");
    inspect(job, TRUE).is("undecided").says("add profile_tolerance");
    assertThat(run(job, table("x,y", TRUE)).out()).contains("UNDECIDED").doesNotContain("PASS");
  }

  @Test
  void aCamThatWasNotMeasuredAllRoundIsUndecided() throws IOException {
    String disc = job("type = 'support'\nsupport = '20'\n[follower]\ntype = 'flat'");
    List<Vec> round = outline(360, t -> 20.01);
    inspect(disc, round.subList(0, 91))
        .is("undecided")
        .gives("coverage", 25, 0.11)
        .says("from 90° to 0°")
        .gives("max_position_error", 0.01, 1e-6)
        .omits("stroke")
        .omits("min_breadth")
        .omits("max_velocity_error");
    inspect(disc, both(round.subList(0, 100), round.subList(108, 360)))
        .is("undecided")
        .says("from 99° to 108°");
    inspect(disc, outline(12, t -> 20)).is("undecided").says("So few as 12 points");
    inspect(disc, outline(360, t -> 20.03).subList(0, 91)).is("fail");
    List<Vec> sparse = outline(24, t -> 20);
    inspect(disc, both(sparse, both(sparse, sparse))).is("pass").gives("coverage", 100, 0);
  }

  @Test
  void aBallRollsRoundASharpCorner() throws IOException {
    // The arcs of a Reuleaux triangle of breadth 30, and of a ball of 2.01 round it.
    List<Vec> centres = new ArrayList<>();
    for (int side = 0; side < 3; side++) {
      Vec corner = Vec.polar(30 / Math.sqrt(3), side * 2 * Math.PI / 3);
      for (int degrees = -29; degrees < 30; degrees += 2) {
        Vec out = corner.unit().rotated(Math.toRadians(degrees));
        centres.addAll(List.of(corner.plus(out.times(2.01)), corner.minus(out.times(32.01))));
      }
    }
    inspect(
            job("type = 'reuleaux'\nsides = 3\nbreadth = 30\n[follower]\ntype = 'yoke'"),
            centres,
            "--probe-radius",
            2,
            "--align",
            "rotate")
        .is("pass")
        .deviates(0.01, 0.01, 1e-5)
        .gives("min_breadth", 30.02, 1e-4)
        .gives("max_breadth", 30.02, 1e-4);
  }

  @Test
  void inchesAreConvertedIfTheFileSaysSoAndSuspectedIfNot() throws IOException {
    List<Vec> inches = outline(90, t -> (lobed(t) + 1.51) / 25.4);
    inspect(LOBED, table("x (in),y (in)", inches), "--probe-radius", 1.5)
        .is("pass")
        .deviates(0.01, 0.01, 1e-5);
    inspect(LOBED, inches, "--probe-radius", 1.5)
        .is("fail")
        .says("seems to be in inches")
        .omits("min_breadth");
    String job =
        job("type = 'support'\nsupport = '1 + 0.2*cos(t)'")
            .replace("'mm'", "'in'")
            .replace("0.05", "0.002");
    List<Vec> millimetres = outline(90, t -> 25.4 * (1.0005 + 0.2 * cos(t)));
    inspect(job, table("x (mm),y (mm)", millimetres)).is("pass").deviates(0.0005, 0.0005, 1e-7);
    inspect(job, millimetres).is("fail").says("seems to be in millimetres");
  }

  @Test
  void aWrongProbeIsSuspected() throws IOException {
    List<Vec> centres = outline(90, t -> lobed(t) + 1.5 + 0.01 * cos(2 * t));
    inspect(LOBED, centres).is("fail").says("--probe-radius, which seems to be near 1.5");
    inspect(LOBED, both(centres, outline(30, t -> 2.5))).says("near 1.5");
    inspect(LOBED, centres, "--probe-radius", 3).says("diameter, give --probe-radius 1.5");
    inspect(LOBED, TRUE, "--probe-radius", 1.5).says("leave out --probe-radius");
  }

  @Test
  void aCamThatLayWronglyIsSuspected() throws IOException {
    inspect(LOBED, moved(TRUE, 2, 0, 0)).is("fail").says("turned by 2°", "--align rotate");
    inspect(LOBED, moved(TRUE, 0, 0.2, -0.1))
        .is("fail")
        .says("off centre at (0.2, -0.1)", "--align best");
    inspect(
            LOBED,
            TRUE.stream().map(point -> new Vec(-point.x(), point.y())).toList(),
            "--align",
            "rotate")
        .is("fail")
        .says("face down");
    inspect(LOBED, outline(90, t -> 30 + 3 * cos(2 * t))).says("see that the file is of this cam");
  }

  @Test
  void aCamsOwnErrorIsNotExplainedAway() throws IOException {
    inspect(LOBED, outline(180, t -> lobed(t) - 0.08 * Math.exp(40 * (cos(t - 1) - 1))))
        .is("fail")
        .hasNoHint()
        .says("too little material", "No further cut");
  }

  @Test
  void aTableOfRadiiIsReadAsPoints() throws IOException {
    List<Vec> radii =
        outline(72, t -> 20.01 + 5 * cos(t)).stream()
            .map(point -> new Vec(Math.toDegrees(point.angle()), point.length()))
            .toList();
    inspect(ECCENTRIC, table("angle,radius", radii)).is("pass").deviates(0.01, 0.01, 1e-6);
  }

  @Test
  void aMachinesFileMayHaveNoHeadingsAndRunOnPastItsStart() throws IOException {
    String scan =
        both(TRUE, TRUE.subList(0, 20)).stream()
            .map(point -> String.format(Locale.ROOT, "%.5f %.5f -3.00000", point.x(), point.y()))
            .collect(Collectors.joining("\r\n"));
    inspect(LOBED, scan).is("pass").gives("points", 200, 0).deviates(0, 0, 1e-5).hasNoHint();
  }

  @Test
  void aTrueCamFailsIfItsDesignDoes() throws IOException {
    Found found = inspect(LOBED.replace("bore = 8", "bore = 44"), TRUE);
    assertThat(found.status()).isEqualTo(1);
    assertThat(found.report().findValuesAsText("id")).contains("bore-wall");
  }
}
