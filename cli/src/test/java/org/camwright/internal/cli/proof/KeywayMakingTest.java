package org.camwright.internal.cli.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How a keyway is made, and whether its key then goes in. */
class KeywayMakingTest extends BookProof {
  private static final Toml KEYED =
      MILLED.with("cam", "bore = 10; support = '15'").with("cam.keyway", "width = 4; depth = 1.8");

  @Test
  @Proves("cam.keyway.make")
  @Judges("keyway")
  void aKeywayTakesAKeyOnlyIfItsCornersAreCleared() {
    Toml broached = KEYED.with("cam.keyway", "make = 'broach'");
    check(broached).passes("keyway");
    assertThat(program(broached).cuts())
        .allMatch(move -> move.to().length() < 3.001 || move.to().length() > 16.9);
    assertThat(pages(broached).get(0)).contains("Keyway 4 wide", "Broach the keyway");
    verify(broached, program(broached).text()).passes("stock-left");

    // The cutter is as wide as the keyway, so its centre must come to the floor.
    Toml relieved = KEYED.with("cam.keyway", "make = 'relieve'");
    check(relieved).passes("keyway");
    assertThat(program(relieved).cuts())
        .anyMatch(move -> move.to().distance(new Xy(0, 6.8)) < 0.01);

    Toml lasered = LASERED.with("cam", "bore = 10").with("cam.keyway", "width = 4; depth = 1.8");
    check(lasered.with("machining", "kerf = 0.32")).passes("keyway").value(0.16);
    check(lasered.with("machining", "kerf = 0.33")).warns("keyway").value(0.165).limit(0.16);
  }

  /** A bore of 10 with a keyway 6 wide and 12 across, whose key has a chamfer of 0.25. */
  @ParameterizedTest
  @ValueSource(ints = {0, 37, 180})
  void aKeywayInADrawingIsJudgedToo(int turn) {
    String svg =
        "<svg width='60mm' viewBox='-30 -30 60 60' fill='none' stroke='black'><circle r='20'/><path transform='rotate(%s)' d='M-3 -4A5 5 0 1 0 3 -4%sZ'/></svg>";
    Toml job =
        Toml.MM
            .with("cam", "type = 'outline'; file = 'cam.svg'; thickness = 2")
            .with("machining", MILL);
    write("cam.svg", svg.formatted(turn, "V-7H-3"));
    assertThat(check(job).warns("keyway").value(2).limit(0.25).check().path("message").asText())
        .contains("out of the drawing");
    assertThat(pages(job).get(0)).containsPattern("\\b6\\b").containsPattern("\\b12\\b");

    // Neither a flat nor a tapered notch takes a key.
    for (String other : List.of("", "L2.5 -7H-2.5")) {
      write("cam.svg", svg.formatted(turn, other));
      check(job).lacks("keyway");
      assertThat(pages(job).get(0)).doesNotContainPattern("\\b12\\b");
    }
  }

  /** Draws the same bore, with the path from one side of its keyway to the other. */
  private Toml drawn(Toml job, int turn, String keyway) {
    write(
        "cam.svg",
        "<svg width='60mm' viewBox='-30 -30 60 60' fill='none' stroke='black'><circle r='20'/><path transform='rotate(%s)' d='M-3 -4A5 5 0 1 0 3 -4%sZ'/></svg>"
            .formatted(turn, keyway));
    return job.without("cam.support").with("cam", "type = 'outline'; file = 'cam.svg'");
  }

  /**
   * A beam of radius 0.1 rounds a chamfer's ends, and so adds 0.1 tan 22.5° to it. The cutter's
   * radius of 2 hides every one of these corners.
   */
  @ParameterizedTest
  @CsvSource({
    "0, 0.25, V-6.75A.25 .25 0 0 0 2.75 -7H-2.75A.25 .25 0 0 0 -3 -6.75",
    "37, 0.25, V-6.75A.25 .25 0 0 0 2.75 -7H0H-2.75A.25 .25 0 0 0 -3 -6.75",
    "180, 0.3, V-6.7A.3 .3 0 0 0 2.7 -7H-2.7A.3 .3 0 0 0 -3 -6.7",
    "0, 0.3, V-7H-2.7A.3 .3 0 0 0 -3 -6.7",
    "37, 0.1, V-6.95A.05 .05 0 0 0 2.95 -7H-2.95A.05 .05 0 0 0 -3 -6.95",
    "37, 0.4, V-6.6C3 -6.821 2.821 -7 2.6 -7H-2.6C-2.821 -7 -3 -6.821 -3 -6.6",
    "37, 0.2414, V-6.8L2.8 -7H-2.8L-3 -6.8",
    "0, 0.2914, V-6.75L2.75 -7H-2.75L-3 -6.75"
  })
  void aDrawnKeywayMayHaveFilletsOrChamfers(int turn, double taken, String keyway) {
    Outcome lasered = check(drawn(LASERED, turn, keyway));
    (taken <= 0.25 ? lasered.passes("keyway") : lasered.warns("keyway"))
        .value(taken, 0.002)
        .limit(0.25);
    Outcome milled = check(drawn(MILLED, turn, keyway));
    milled.warns("keyway").value(2).limit(0.25);
    milled.passes("cutter-fit");
    milled.passes("stock-left");
  }

  @Test
  void aKeywayWithChamfersIsDimensionedToItsWallsAndCuredBySquareCorners() {
    Toml job = drawn(LASERED, 0, "V-6.5L2.5 -7H-2.5L-3 -6.5");
    assertThat(pages(job).get(0)).containsPattern("\\b6\\b").containsPattern("\\b12\\b");
    assertThat(check(job).warns("keyway").check().path("message").asText())
        .contains("draw the corners square");
    check(drawn(LASERED, 0, "V-7H-3")).passes("keyway");
  }

  @Test
  void onlyTheCornersOfAFilletedKeywayMayBeLeft() {
    String fillets = "V-6.75A.25 .25 0 0 0 2.75 -7H-2.75A.25 .25 0 0 0 -3 -6.75";
    check(drawn(MILLED.with("machining", "tool_diameter = 6.5"), 0, fillets)).fails("cutter-fit");

    String shallow = program(drawn(MILLED, 0, "V-6.9H-3")).text();
    verify(drawn(MILLED, 0, fillets), shallow).fails("stock-left").value(0.1, 0.011);
  }

  /** Draws a second keyway opposite the first, each with fillets of its own radius. */
  private Toml twoKeyways(Toml job, double upper, double lower) {
    String half = "V%2$sA%1$s %1$s 0 0 0 %3$s %4$sH%5$sA%1$s %1$s 0 0 0 %6$s %2$s";
    write(
        "cam.svg",
        "<svg width='60mm' viewBox='-30 -30 60 60' fill='none' stroke='black'><circle r='20'/><path d='M3 -4%sV-4A5 5 0 0 0 -3 4%sV4A5 5 0 0 0 3 -4Z'/></svg>"
            .formatted(
                half.formatted(upper, upper - 7, 3 - upper, -7, upper - 3, -3),
                half.formatted(lower, 7 - lower, lower - 3, 7, 3 - lower, 3)));
    return job.without("cam.support").with("cam", "type = 'outline'; file = 'cam.svg'");
  }

  @ParameterizedTest
  @CsvSource({"0.25, 1", "1, 0.25"})
  void theWorstOfSeveralKeywaysIsJudged(double upper, double lower) {
    check(twoKeyways(LASERED, upper, lower)).warns("keyway").value(1, 0.002).limit(0.25);
    Outcome milled = check(twoKeyways(MILLED, upper, lower));
    milled.passes("cutter-fit");
    milled.passes("stock-left");
  }

  /**
   * The notch is 6 wide, with its mouth at 4 and its floor at 6. A cutter of 7 rests on the mouth
   * with its centre at 4 - √(3.5² - 3²) = 2.2, and so reaches only 5.7.
   */
  @ParameterizedTest
  @ValueSource(strings = {"V-6H-3", "V-5.75A.25 .25 0 0 0 2.75 -6H-2.75A.25 .25 0 0 0 -3 -5.75"})
  void aCutterThatRidesOverAShallowNotchDoesNotFit(String notch) {
    check(drawn(MILLED.with("machining", "tool_diameter = 7"), 37, notch)).fails("cutter-fit");
    check(drawn(MILLED, 37, notch)).passes("cutter-fit");
  }

  /** A slot with a pointed end, one with a round end, and a keyway with reliefs. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "V-6L.5 -8.5H-.5L-3 -6",
        "V-6A3 3 0 0 0 -3 -6",
        "V-7A.5 .5 0 0 0 2 -7H-2A.5 .5 0 0 0 -3 -7"
      })
  void otherNotchesAreNotJudged(String notch) {
    check(drawn(LASERED, 0, notch)).lacks("keyway");
  }

  /**
   * A relief's radius is 1.12 of the cutter's, rounded up to 0.1, and each takes twice that of the
   * floor.
   */
  @Test
  void whatReliefsLeaveOfTheFloorIsSaid() {
    Toml relieved = KEYED.with("cam.keyway", "make = 'relieve'");
    Toml fine = relieved.with("machining", "tool_diameter = 1.25; step_down = 2");
    assertThat(check(fine).passes("keyway").check().path("message").asText())
        .contains("0.70 mm past", "1.20 mm of the floor flat");
    assertThat(pages(fine).get(0)).contains("A flat of 1.2 is left");

    Toml domed = relieved.with("machining", "tool_diameter = 3");
    assertThat(check(domed).passes("keyway").check().path("message").asText())
        .contains("1.70 mm past", "none of the floor", "taper key");
    assertThat(pages(domed).get(0)).contains("No floor is left");
  }

  /** The floor is at 6.8, and reliefs of radius 1.7 have their centres on it, 0.3 to each side. */
  @Test
  void theWallIsJudgedBehindTheReliefs() {
    Toml job = KEYED.with("cam", "support = '9.4'").with("machining", "tool_diameter = 3");
    check(job.with("cam.keyway", "make = 'broach'")).passes("bore-wall");
    check(job.with("cam.keyway", "make = 'relieve'"))
        .warns("bore-wall")
        .value(9.4 - Math.hypot(6.8, 0.3) - 1.7, 0.001);
  }

  @Test
  void reliefsAreNotOfferedWhereTheyWouldBreakThrough() {
    Toml milled = KEYED.with("machining", "tool_diameter = 3");
    assertThat(check(milled).warns("keyway").check().path("message").asText())
        .contains("relieve", "broach");
    assertThat(
            check(milled.with("cam", "support = '8.5'"))
                .warns("keyway")
                .check()
                .path("message")
                .asText())
        .doesNotContain("relieve");
  }
}
