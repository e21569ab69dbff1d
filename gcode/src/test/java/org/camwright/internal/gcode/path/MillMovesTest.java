package org.camwright.internal.gcode.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.camwright.internal.gcode.Toolroom.polygon;
import static org.camwright.internal.gcode.Toolroom.shown;

import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.machining.Tool;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.gcode.Toolroom;
import org.junit.jupiter.api.Test;

/** The steps of a 6 mm cutter on a triangle, whose lead circle has a radius of 2. */
class MillMovesTest {
  private final Toolroom room = new Toolroom();
  private final Steps steps = new Steps();

  private MillMoves moves() {
    steps.begin("Cut", room.cutter);
    return new MillMoves(room.mill(), room.cutter, room.climb, room.units, steps);
  }

  private List<Step> taken() {
    return steps.operations().get(steps.operations().size() - 1).steps();
  }

  private String cut(Lap lap, MillMoves.Descent descent, boolean light, Double... levels)
      throws Unplannable {
    moves().cut(lap, new MillMoves.Passes(List.of(levels), 400, 300, Tabs.NONE, 0, light), descent);
    return Paths.words(taken());
  }

  private static Lap withLead() {
    return Paths.lap(Paths.triangle())
        .withLead(new Segment.Arc(new Vec(0, 2), 2, -Math.PI / 2, 2 * Math.PI));
  }

  private static String round(int z, int feed) {
    return "30,0,# -10,30,# -10,0,# 0,0,#".replace("#", z + "@" + feed);
  }

  @Test
  void passesAreEqualAndNoDeeperThanTheStepDown() throws Unplannable {
    assertThat(moves().levels(1.5, 6)).containsExactly(-3.0, -4.5, -6.0);
    assertThat(moves().levels(3, 7)).containsExactly(-5.0, -7.0);
    assertThatThrownBy(() -> moves().levels(0, 200_004)).isInstanceOf(Unplannable.TooLong.class);
  }

  @Test
  void aHelixGoesDownInWholeTurnsAtTheFeedOfItsEdge() throws Unplannable {
    // A turn may fall by 4π tan 5° = 1.1. The centre goes round 2 while the edge goes round 5.
    assertThat(cut(withLead(), MillMoves.Descent.HELIX, false, -2.0, -4.0))
        .isEqualTo(
            "R0,0 RZ1 Z0@100 0,0,-1@160 0,0,-2@160 "
                + round(-2, 400)
                + " 0,0,-3@160 0,0,-4@160 "
                + round(-4, 300)
                + " 2,2,-4@120 RZ5");
  }

  @Test
  void aRoughingHelixLevelsItsFloorAtTheLastPass() throws Unplannable {
    room.stock = 0.3;
    assertThat(cut(withLead(), MillMoves.Descent.HELIX, false, -1.0, -2.0))
        .isEqualTo(
            "R0,0 RZ1 Z0@100 0,0,-1@160 "
                + round(-1, 400)
                + " 0,0,-2@160 0,0,-2@160 "
                + round(-2, 300)
                + " 2,2,-2@120 RZ5");
  }

  @Test
  void aLapWithNoLeadRampsAlongItselfToTheBottom() throws Unplannable {
    // Each turn falls by 1.8 in 120.
    assertThat(cut(Paths.lap(Paths.triangle()), MillMoves.Descent.HELIX, false, -1.8, -3.6))
        .startsWith(
            "R0,0 RZ1 Z0@100 30,0,-0.45@400 -10,30,-1.2@400 -10,0,-1.65@400 0,0,-1.8@400 30,0,-2.25@400")
        .endsWith("0,0,-3.6@400 30,0,-3.6@300 -10,30,-3.6@300 -10,0,-3.6@300 0,0,-3.6@300 RZ5");
  }

  @Test
  void aDropIsMadeAtTheFarSideOfTheLeadCircleForEachPass() throws Unplannable {
    room.stock = 0.3;
    assertThat(cut(withLead(), MillMoves.Descent.DROP, true, -2.0, -4.0))
        .isEqualTo(
            "R0,4 RZ1 Z-2@100 0,0,-2@120 "
                + round(-2, 400)
                + " 0,4,-2@160 Z-4@100 0,0,-4@160 "
                + round(-4, 300)
                + " 2,2,-4@120 RZ5");
  }

  @Test
  void compensationStartsAndEndsInTheAirOnATangent() throws Unplannable {
    // The run-up is 2.5 radii. The programmed lead of radius 5 is one of 2 for the centre.
    Lap lap =
        new Lap(
            Paths.triangle(),
            1,
            3,
            true,
            Optional.of(new Segment.Arc(new Vec(0, 5), 5, -Math.PI / 2, 2 * Math.PI)),
            0);
    assertThat(cut(lap, MillMoves.Descent.HELIX, false, -2.0))
        .isEqualTo(
            "R-7.5,0 LEFT0,0 Z0@100 0,0,-1@160 0,0,-2@160 "
                + round(-2, 300)
                + " 5,5,-2@120 RZ5 5,12.5,5@400 NONE5,20");
    assertThat(lap.centreLength()).isCloseTo(120 + 6 * Math.PI, within(1e-9));
  }

  @Test
  void roundAnOutsideCurveOnlyALightCutIsSpedUpAndByHalfAtMost() throws Unplannable {
    room.climb = false;
    assertThat(cut(Paths.circle(15), MillMoves.Descent.ALONG, true, -1.0))
        .endsWith("15,0,-1@375 RZ5");
    assertThat(cut(Paths.circle(15), MillMoves.Descent.ALONG, false, -1.0))
        .endsWith("15,0,-1@300 RZ5");
    assertThat(cut(Paths.circle(4), MillMoves.Descent.ALONG, true, -1.0))
        .endsWith("4,0,-1@450 RZ5");
    Lap onTheWall = new Lap(Paths.circle(12).track(), -1, 3, true, Optional.empty(), 0);
    assertThat(cut(onTheWall, MillMoves.Descent.ALONG, true, -1.0))
        .contains("RIGHT12,0", "12,0,-1@375 RZ5");
  }

  @Test
  void aVeryShortRampFallsByATwentiethOfAPassAndNoFasterThanAPlunge() throws Unplannable {
    Lap tiny = Paths.lap(new Track(polygon(0, 0, 0.003, 0, 0.003, 0.004).segments(), 1e-6));
    String feed = shown(100 * Math.hypot(0.012, 0.1) / 0.1);
    assertThat(cut(tiny, MillMoves.Descent.ALONG, false, -0.2))
        .contains("0,0,-0.1@" + feed, "0,0,-0.2@" + feed);
  }

  @Test
  void theCutterRisesOverATabOnlyBelowItsTop() throws Unplannable {
    Tabs tabs = new Tabs(List.of(new Tab(new Vec(15, 0), new Vec(1, 0), new Vec(0, 1), 8)), 0.01);
    moves()
        .cut(
            Paths.lap(Paths.triangle()),
            new MillMoves.Passes(List.of(-2.0, -4.0), 400, 300, tabs, -2.1, false),
            MillMoves.Descent.ALONG);
    // The ramp falls by 2 in the 112 that are not over the tab.
    String reached = shown(-2 - 2 * 11.0 / 112);
    assertThat(Paths.words(taken()))
        .contains(
            round(-2, 400) + " 11,0,#@400 Z-2.1@100 19,0,-2.1@400 Z#@100 ".replace("#", reached))
        .endsWith(
            "0,0,-4@400 11,0,-4@300 Z-2.1@100 19,0,-2.1@300 Z-4@100 " + round(-4, 300) + " RZ5");
  }

  @Test
  void anEndMillPecksAHoleOfItsOwnSizeAfterAnyDetour() throws Unplannable {
    MillMoves moves = moves();
    moves.detour(new Vec(9, 8), (from, to) -> List.of(new Vec(from.x(), to.y())));
    moves.drill(new Vec(7, 2), 3);
    assertThat(Paths.words(taken())).isEqualTo("R9,2 R7,2 RZ1 Z-1.5@100 RZ1 Z-3@100 RZ5");
  }

  @Test
  void aDrillPecksByItsDiameterUntilItsPointIsThrough() throws Unplannable {
    room.cutter = Toolroom.tool(2, Tool.Type.DRILL, 3);
    moves().cycle(List.of(new Vec(7, 2)), 4.5);
    assertThat(Paths.words(((Step.Cycle) taken().get(0)).longhand()))
        .isEqualTo(
            "R7,2 RZ1 Z-2@400 RZ1 RZ-1.75 Z-5@400 RZ1 RZ-4.75 Z"
                + shown(-4.5 - 1.5 / Math.tan(Math.toRadians(59)))
                + "@400 RZ5");
  }

  @Test
  void aReamerIsFedInAndOut() throws Unplannable {
    room.cutter = Toolroom.tool(2, Tool.Type.REAMER, 4);
    moves().cycle(List.of(new Vec(7, 2)), 4.5);
    assertThat(Paths.words(((Step.Cycle) taken().get(0)).longhand()))
        .isEqualTo("R7,2 RZ1 Z-5@400 Z1@400 RZ5");
  }

  @Test
  void aCycleOfTooManyPecksIsRefused() throws Unplannable {
    // Three moves a peck, in two holes.
    room.cutter = Toolroom.tool(2, Tool.Type.DRILL, 0.0005);
    List<Vec> places = List.of(new Vec(7, 2), new Vec(9, 2));
    assertThatThrownBy(() -> moves().cycle(places, 7.5)).hasMessageContaining("100000 moves");
    moves().cycle(places, 7);
    assertThat(taken()).hasSize(1);
  }
}
