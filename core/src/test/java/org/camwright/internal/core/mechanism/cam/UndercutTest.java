package org.camwright.internal.core.mechanism.cam;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.camwright.internal.core.Examples;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.CurvePoint;
import org.camwright.internal.core.geometry.curve.Piece;
import org.camwright.internal.core.math.Extremum;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.units.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where an outline doubles back, and whether the shaft is inside it. */
class UndercutTest {
  @Test
  void theFirstNodeThatRunsBackwardsIsNamed() {
    Piece back =
        new Piece.Smooth(t -> new CurvePoint(new Vec(t, 2), 0, 0.6 - t, 0, -0.1, 0), 0, 1, 4);
    Curve curve = Curve.of(List.of(new Piece.Round(Vec.ORIGIN, 9, -0.5, 0.5), back));
    Undercut found = Undercut.doublingBack(curve, new Extremum(0, 9)).orElseThrow();
    assertThat(found.kind()).isEqualTo(Undercut.Kind.OUTRUN);
    assertThat(found.parameter()).isEqualTo(1.75);
    assertThat(found.place()).isEqualTo(new Vec(0.75, 2));
  }

  @ParameterizedTest
  @CsvSource({"29, PASS", "31, WARN"})
  void aShaftOutsideTheCamWarns(double x, Status status) {
    Cam cam = new Cam(Examples.series(30), new Vec(x, 0), Examples.BLANK);
    assertThat(CamShape.of(cam, 0.002).shaftCriterion().status()).isEqualTo(status);
  }
}
