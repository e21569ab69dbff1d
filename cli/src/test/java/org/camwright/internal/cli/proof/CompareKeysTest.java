package org.camwright.internal.cli.proof;

import static java.lang.Math.PI;
import static java.lang.Math.acos;
import static java.lang.Math.cos;
import static java.lang.Math.sqrt;
import static java.lang.Math.toDegrees;

import org.junit.jupiter.api.Test;

/** [[compare]]. */
class CompareKeysTest extends JobProof {
  private Outcome compared(String lines, Object... values) {
    return check(TAPPET.with("drive", "rad_per_s = 1").and("compare", lines, values))
        .gives("follower.compared.0.stroke", 4);
  }

  @Test
  @Proves({"compare.name", "compare.shaft"})
  void theSameCamIsTriedOnAnotherShaft() {
    compared("name = 'Further out'; shaft = [-1, 4]")
        .gives("follower.compared.1.name", "Further out")
        .gives("follower.compared.1.stroke", 10)
        .gives("follower.compared.1.max_velocity", 5)
        .gives("follower.compared.1.dwell", 2 * toDegrees(acos(0.99)));
  }

  @Test
  @Proves({"compare.type", "compare.support"})
  void anotherFormulaIsTried() {
    compared("type = 'support'; support = '0.5*cos(3*t) + 10'")
        .gives("follower.compared.1.stroke", 1)
        .gives("follower.compared.1.max_velocity", 1.5)
        .gives("follower.compared.1.max_acceleration", 4.5);
  }

  @Test
  @Proves("compare.fourier")
  void anotherSeriesIsTried() {
    compared("type = 'support'; fourier = [[0, 10, 0], [2, 0.6, 0.8]]")
        .gives("follower.compared.1.stroke", 2)
        .gives("follower.compared.1.max_acceleration", 4);
  }

  @Test
  @Proves({"compare.sides", "compare.breadth", "compare.corner_radius"})
  void aRegularReuleauxPolygonIsTried() {
    compared("type = 'reuleaux'; sides = 5; breadth = 20; corner_radius = 2")
        .gives("follower.compared.1.stroke", 16 / cos(PI / 10) - 16);
  }

  /** The furthest corner is 13 from the shaft, and the arc opposite it 7. */
  @Test
  @Proves("compare.corners")
  void aPolygonIsTriedByItsCorners() {
    compared("type = 'reuleaux'; corners = [[-8, -5], [12, -5], [2, %s]]", 10 * sqrt(3) - 5)
        .gives("follower.compared.1.stroke", 6);
  }
}
