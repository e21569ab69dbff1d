package org.camwright.internal.gcode.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.gcode.SmallJob;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A keyway against the least chamfers of DIN 6885-1. */
class KeywayCheckTest {
  private static Check keyway(SmallJob job, Units units, Hole... holes) {
    return KeywayCheck.of(job.holes(holes).part(), job.machining(), units).orElseThrow();
  }

  private static Hole keyed(double diameter, double width, double depth) {
    return new Hole.Keyed("bore", Vec.ORIGIN, diameter, width, depth, Math.PI / 2);
  }

  @Test
  void theMiddleOfTheKeywaysFloorIsMarked() {
    Check keyway = keyway(new SmallJob().diameter(3), Units.MM, keyed(14, 5, 2.3));
    assertThat(keyway.limit()).hasValue(0.25);
    assertThat(keyway.place().orElseThrow().distance(new Vec(0, 9.3))).isLessThan(1e-9);
  }

  @Test
  void aKeyOfHalfAnInchHasTheChamferOfOneOfTwelveMillimetres() {
    Check keyway = keyway(new SmallJob().diameter(0.25), Units.INCH, keyed(2, 0.5, 0.25));
    assertThat(keyway.limit().orElseThrow()).isCloseTo(0.4 / 25.4, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"20, true", "13.5, false"})
  void reliefsAreOfferedIfTheyLeaveAWallAsWideAsThemselves(double radius, boolean offered) {
    // Reliefs of radius 1.7 reach 11.03 from the centre.
    SmallJob job = new SmallJob().diameter(3).outline(Curve.circle(Vec.ORIGIN, radius));
    assertThat(keyway(job, Units.MM, keyed(14, 5, 2.3)).message().contains("relieve"))
        .isEqualTo(offered);
  }

  @Test
  void reliefsAreAlsoOfferedIfAnotherWallIsThinnerAlready() {
    SmallJob job = new SmallJob().diameter(3).outline(Curve.circle(Vec.ORIGIN, 13.5));
    Hole pin = new Hole.Round("pin", new Vec(0, -11), 3);
    assertThat(keyway(job, Units.MM, keyed(14, 5, 2.3), pin).message()).contains("relieve");
  }
}
