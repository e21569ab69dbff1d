package org.camwright.internal.cli.proof;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** A yoke's stem and its fixing holes. The cam has a breadth of 20 and a stroke of 4. */
class YokeStemKeysTest extends JobProof {
  /** Its frame is 32 by 40 outside: the cam reaches 12, and the opening's corners take 2 more. */
  private static final Toml YOKE =
      ECCENTRIC.with("follower", "type = 'yoke'").with("yoke", "clearance = 0; wall = 6");

  @Test
  @Proves({"yoke.stem_length", "yoke.stem_width", "yoke.stems", "yoke.stem_hole"})
  void stemsAreCutInOneWithTheFrame() {
    build(YOKE.with("yoke", "stem_length = 30; stem_width = 8; stems = 2; stem_hole = 3"), "dxf")
        .drawing("yoke")
        .spans("PROFILE", -46, -20, 46, 20)
        .hasVertex("PROFILE", new Xy(46, 4))
        .hasVertex("PROFILE", new Xy(-46, -4))
        .hasHoles(3, new Xy(42, 0));
  }

  @Test
  void aStemLiesOnTheFollowersLine() {
    build(YOKE.with("follower", "offset = 5").with("yoke", "stem_length = 30"), "dxf")
        .drawing("yoke")
        .spans("PROFILE", -16, -20, 46, 20)
        .hasVertex("PROFILE", new Xy(46, 8))
        .hasVertex("PROFILE", new Xy(46, 2));
  }

  @Test
  @Proves("yoke.fixing_holes")
  void fixingHolesStandInTheCorners() {
    build(YOKE.with("yoke", "fixing_holes = 3"), "dxf")
        .drawing("yoke")
        .hasHoles(3, new Xy(-13, 17), new Xy(13, 17), new Xy(13, -17), new Xy(-13, -17));
  }

  @Test
  void aHoleThatBreaksOutFailsWithItsCure() {
    assertThat(check(YOKE.with("yoke", "fixing_holes = 7")).fails("bore-wall").check().toString())
        .contains("fixing hole", "4 mm or less");
    assertThat(
            check(YOKE.with("yoke", "stem_length = 30; stem_hole = 7"))
                .fails("bore-wall")
                .check()
                .toString())
        .contains("widen the stem");
  }

  @Test
  @Proves("yoke.material")
  void theDrawingHasTheMaterialAndTheStem() {
    assertThat(
            new Sheets(
                    build(
                        YOKE.with(
                            "yoke",
                            "material = 'C45'; stem_length = 31.5; stem_width = 7.5; fixing_holes = 3"),
                        "pdf"))
                .text(2))
        .contains("Material C45", "Drawing number job-yoke", " 20 to fit 28 31.5 7.5 26 34 4× Ø3");
  }

  /** The side of 40 loses two corners of 3 and two fillets of 2. */
  @Test
  @Judges("stem")
  void aStemMustFitItsFrameAndOutlastItsTravel() {
    check(YOKE.with("yoke", "stem_length = 6.1; stem_width = 29.9")).passes("stem");
    check(YOKE.with("yoke", "stem_length = 5.9")).warns("stem").limit(6);
    check(YOKE.with("yoke", "stem_length = 30; stem_width = 30.1")).fails("stem").limit(30);
    Toml guided =
        YOKE.with("follower", "guide_length = 20; overhang = 15; friction = 0.05")
            .with("yoke", "stem_length = 30");
    check(guided).warns("stem").limit(15 - 6 + 20 + 2);
    check(guided.with("follower", "overhang = 9")).warns("interference").limit(4 + 6);
  }

  @Test
  void theProgramCutsRoundTheStem() {
    Outcome built =
        build(
            YOKE.with("cam", "thickness = 2")
                .with("machining", MILL)
                .with("yoke", "stem_length = 30"),
            "nc");
    assertThat(new Gcode(built.text("job-yoke.nc")).text()).contains("X48.");
  }
}
