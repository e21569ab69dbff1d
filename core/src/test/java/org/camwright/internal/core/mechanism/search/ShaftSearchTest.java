package org.camwright.internal.core.mechanism.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.camwright.internal.core.Examples;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.cam.Cam;
import org.camwright.internal.core.mechanism.profile.OutlineProfile;
import org.camwright.internal.core.mechanism.profile.Profile;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.core.units.Units;
import org.junit.jupiter.api.Test;

/** The search for a shaft on a square face of side 62, which has 31 by 31 tiles of 2. */
class ShaftSearchTest {
  private static final Profile SQUARE =
      new OutlineProfile(Curve.of(Contour.rectangle(new Box(-31, -31, 31, 31), 0)), List.of(), "");

  /** Nine tiles of the broad hill are higher than any tile of the narrow peak. */
  @Test
  void aNarrowPeakIsFoundBesideABroadHill() {
    Vec peak = new Vec(-11.234, 7.191);
    Landscape landscape =
        new Landscape(
            cam ->
                Math.max(
                    160 - 2 * cam.shaft().distance(new Vec(10, -6)),
                    170 - 15 * cam.shaft().distance(peak)));
    List<Double> shares = new ArrayList<>();
    Search.Found found =
        new ShaftSearch(SQUARE, Examples.BLANK, landscape.search())
            .find(Examples.SETTING, (task, share) -> shares.add(share));
    assertThat(found.best().cam().shaft().distance(peak)).isLessThan(1e-9);
    assertThat(found.survey().get()).hasSize(31 * 31);
    assertThat(shares).isSorted();
    assertThat(shares.get(shares.size() / 2)).isCloseTo(0.5, within(0.02));
    assertThat(shares.get(shares.size() - 1)).isCloseTo(1, within(0.02));
  }

  @Test
  void aCamThatCannotTurnCostsMoreTheFurtherOutItsShaftIs() {
    Cam outside = new Cam(SQUARE, new Vec(36, 0), Examples.BLANK);
    Trial trial =
        Trial.of(outside, new Landscape(cam -> Double.NaN), Goal.DWELL, 62, Examples.SETTING);
    assertThat(trial.status()).isEqualTo(Status.FAIL);
    assertThat(trial.cost()).isCloseTo(400 * (10 + 5.002 / 62), within(1e-9));
  }

  @Test
  void aShaftIsRoundedToTheThousandthOnBothAxes() {
    assertThat(Search.stated(-7.6543, 2.3456, Units.MM)).isEqualTo(new Vec(-7.654, 2.346));
    assertThat(Search.places(SQUARE.curve())).contains(new Vec(30, 30), new Vec(-30, -30));
  }
}
