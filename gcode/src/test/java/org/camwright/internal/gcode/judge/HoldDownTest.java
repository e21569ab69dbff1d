package org.camwright.internal.gcode.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.camwright.internal.core.Examples.check;

import java.util.List;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.machining.Beam;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.gcode.SmallJob;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The ways to hold a part that are offered. Tabs may take 0.6 of the path round a disc, and each
 * takes its width and the cutter's.
 */
class HoldDownTest {
  private final SmallJob job = new SmallJob();

  private HoldDown judge() {
    return new HoldDown(job.machining(), job.setting(), new Trials(List.of(job.part())));
  }

  private Check withoutTabs() {
    return judge().withoutTabs(job.part(), Toolpaths.ofShare(0));
  }

  private String refusal() {
    return check(job.workshop().machine(false).findings(), "tabs").message();
  }

  @Test
  void aLoosePartIsOfferedThreeTabsAndAClampIfAMillMakesItAHole() {
    assertThat(withoutTabs().message()).endsWith(": set tabs = 3, or hold it down another way");
    job.bore(8);
    assertThat(withoutTabs().message()).contains(": set tabs = 3, or clamp = true, or hold");
    job.beam(Beam.Kind.LASER, 0.3);
    assertThat(withoutTabs().message()).endsWith(": set tabs = 3, or hold it down another way");
  }

  @Test
  void aClampHoldsOnlyAPartWithAHole() {
    job.holding(0, 4, 1, true);
    assertThat(withoutTabs().status()).isEqualTo(Status.WARN);
    job.bore(8);
    assertThat(withoutTabs().status()).isEqualTo(Status.PASS);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3})
  void aSmallPartIsOfferedNarrowerTabsRatherThanFewer(double shareOfLimit) {
    // The path is 113 long, which has room for two tabs of 20 or for three of 10.
    job.outline(Curve.circle(Vec.ORIGIN, 15)).holding(0, 20, 1, false);
    assertThat(judge().withoutTabs(job.part(), Toolpaths.ofShare(shareOfLimit)).message())
        .contains(": set tabs = 3 and tab_width = 10, or hold");
  }

  @Test
  void tabsAreNotOfferedToAProgramThatHasNoRoomToGrow() {
    job.passes(passes -> passes.withStepDown(1e-6));
    assertThat(judge().withoutTabs(job.part(), Toolpaths.ofShare(0.3)).message())
        .doesNotContain("tabs");
  }

  @Test
  void aFoilIsOfferedNoTabs() {
    job.thickness(0.0001).bore(8);
    assertThat(withoutTabs().message()).endsWith(": set clamp = true, or hold it down another way");
    job.tabs(3);
    assertThat(refusal()).contains("set tabs = 0");
  }

  @Test
  void tooManyTabsAreOfferedTheMostThatFitOrANarrowerRoundWidth() {
    // 0.6 of 144.5 takes eight spans of 10, or ten of 8.
    job.tabs(10);
    assertThat(refusal()).endsWith(": set tabs = 8, or tab_width = 2");
  }

  @Test
  void tabsThatAreFarTooManyAndTooWideAreOfferedThreeNarrowerOnes() {
    job.holding(20, 90, 1, false);
    assertThat(refusal()).contains(": set tabs = 3 and tab_width = ");
  }

  @Test
  void aTabThatIsLostInTheRoundingIsOfferedAMillimetre() {
    job.holding(3, 4, 0.00001, false);
    assertThat(refusal()).endsWith(": set tab_height = 1");
  }

  @Test
  void aHoleWiderThanTwoCutsLeavesASlug() {
    job.bore(13).passes(passes -> passes.withClearHoles(false));
    assertThat(judge().slug(job.part()).orElseThrow().message())
        .endsWith("or set clear_holes = true");
    job.passes(passes -> passes.withStockToLeave(1));
    assertThat(judge().slug(job.part())).isEmpty();
    job.beam(Beam.Kind.LASER, 0.3);
    assertThat(judge().slug(job.part())).isEmpty();
  }
}
