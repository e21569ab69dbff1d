package org.camwright.internal.cli.proof;

import static java.lang.Math.cos;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** [search], and the check of the same name. */
class SearchKeysTest extends JobProof {
  /** On a disc, a stroke of 4 takes a shaft 2 from the centre, in any direction. */
  private static final Toml SHAFT =
      DISC.with("cam", "shaft = 'auto'")
          .with("follower", "type = 'yoke'")
          .with("drive", "rad_per_s = 1")
          .with("limits", "min_stroke = 4")
          .with("search", "goal = 'acceleration'");

  /** The motion is a (cos φ - k cos 3φ), and brute force finds the best k. */
  @Test
  @Proves({"search.goal", "search.highest_order"})
  void theGentlestProfileOfTheThirdOrderIsFound() {
    double least =
        IntStream.range(0, 60)
            .mapToDouble(i -> i / 2000.0)
            .map(k -> 2 / (1 - k) * Numerics.peak(at -> cos(at) - 9 * k * cos(3 * at)))
            .min()
            .orElseThrow();
    check(
            SHAFT
                .with("cam", "support = 'auto'; breadth = 20")
                .with("limits", "min_radius = 2")
                .with("search", "highest_order = 3"))
        .gives("follower.max_acceleration", least, 0.005)
        .gives("follower.stroke", 4, 0.005)
        .gives("profile.breadth", 20);
  }

  @Test
  @Proves("search.seed")
  void anotherSeedFindsAnotherOfTheEqualOptima() {
    Outcome first =
        check(SHAFT.with("search", "seed = 2")).gives("follower.max_acceleration", 2, 0.005);
    Outcome second =
        check(SHAFT.with("search", "seed = 3")).gives("follower.max_acceleration", 2, 0.005);
    assertThat(first.result("search.shaft")).isNotEqualTo(second.result("search.shaft"));
  }

  @Test
  @Judges("search")
  void aSearchFailsIfNoPlaceKeepsBothLimits() {
    check(SHAFT.with("limits", "velocity = 2.02")).passes("search");
    check(SHAFT.with("limits", "velocity = 1.98")).fails("search");
  }
}
