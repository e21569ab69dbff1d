package org.camwright.internal.cli.proof;

import static java.lang.Math.acos;
import static java.lang.Math.toDegrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.camwright.internal.cli.proof.JobProof.DISC;

import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.report.Exhibit;
import org.camwright.internal.core.report.Result;
import org.junit.jupiter.api.Test;

/** What is reported of a search. */
class SearchReportTest {
  /** On a disc, a stroke of 4 takes a shaft 2 from the centre, in any direction. */
  private static final Toml SHAFT =
      DISC.with("cam", "shaft = 'auto'")
          .with("follower", "type = 'yoke'")
          .with("drive", "rad_per_s = 1")
          .with("limits", "min_stroke = 4")
          .with("search", "goal = 'acceleration'");

  @Test
  void aSearchNamesItsGoalAndTheShaftThatItChose() {
    Studied found = Studied.of(SHAFT);
    Vec shaft = found.result("search.shaft", Result.Point.class).point();
    assertThat(shaft.length()).isCloseTo(2, within(0.005));
    assertThat(found.result("search.goal", Result.Text.class).text()).contains("acceleration");
    found.passes("search").names(shaft.x(), shaft.y());
  }

  @Test
  void theFormulaThatIsFoundGivesTheSameCamWhenItIsTyped() {
    Studied found =
        Studied.of(
            SHAFT
                .with("cam", "support = 'auto'; breadth = 20")
                .with("limits", "min_radius = 2")
                .with("search", "highest_order = 3"));
    Vec shaft = found.result("search.shaft", Result.Point.class).point();
    String formula = found.result("search.support", Result.Text.class).text();
    Studied.of(
            DISC.with("cam", "support = '%s'; shaft = [%s, %s]", formula, shaft.x(), shaft.y())
                .with("follower", "type = 'yoke'")
                .with("drive", "rad_per_s = 1"))
        .gives("follower.stroke", found.figure("follower.stroke").value())
        .gives("follower.max_acceleration", found.figure("follower.max_acceleration").value());
    assertThat(found.result("search.harmonics", Result.Table.class).rows())
        .anyMatch(row -> row.cells().get(0) == 3);
  }

  /** Wherever the shaft is, a disc moves its yoke as a cosine. */
  @Test
  void theMapHasTheDwellOfEachPlaceAndAllowsThoseWithEnoughStroke() {
    Exhibit.Survey map = (Exhibit.Survey) Studied.of(SHAFT).sheet(2).exhibits().get(0);
    assertThat(map.tiles())
        .anyMatch(Exhibit.Tile::allowed)
        .noneMatch(tile -> Double.isNaN(tile.value()));
    assertThat(map.tiles())
        .filteredOn(Exhibit.Tile::allowed)
        .allSatisfy(
            tile -> {
              assertThat(tile.centre().length()).isBetween(1.99, 10.0);
              assertThat(tile.value()).isCloseTo(2 * toDegrees(acos(0.99)), within(0.5));
            });
  }
}
