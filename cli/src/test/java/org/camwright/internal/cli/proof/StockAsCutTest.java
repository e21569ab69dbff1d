package org.camwright.internal.cli.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.camwright.internal.cli.Cli;
import org.camwright.internal.core.machining.Controller;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the tools have taken, and what they may then do. */
class StockAsCutTest extends ProgramProof {
  private static final Toml DRILLED = withTool(CAM, 2, "drill", 6);

  /** The point of a drill of 6, at 118°. */
  private static final double POINT = 3 / Math.tan(Math.toRadians(59));

  /**
   * Returns a program in which tool 2 works at the bore, from line 6, and tool 1 then cuts the
   * outline.
   */
  private static String withHole(String lines) {
    return START.replace("T1", "T2").replace("H1", "H2").replace("X1.", "X0.")
        + lines
        + "\nG0 Z5.\n"
        + START
        + OUTLINE
        + END;
  }

  @Test
  void aDrillMustPassTheBottomByItsPoint() {
    sound(DRILLED, withHole("G1 Z-4.9 F100.")).gives("cut.depth", 4.9);
    verify(DRILLED, withHole("G1 Z-4.5 F100.")).fails("stock-left").value(3 + POINT - 4.5, 0.02);
    verify(DRILLED, withHole("G1 Z-5.2 F100.")).warns("depth").limit(3 + POINT + 0.2);
    verify(withTool(CAM, 2, "drill", 6.5), withHole("G1 Z-5. F100.")).fails("gouge").value(0.25);
  }

  @Test
  void aDrillCutsOnlyOnItsPoint() {
    says(
        verify(withTool(CAM, 2, "drill", 4), withHole("G1 Z-4.3 F100.\nX1.\nG3 I-1.")),
        "fail program: line 7 ",
        "T2 sideways");
  }

  @Test
  void aReamerNeedsAHoleOfNearlyItsSize() {
    Toml job = withTool(CAM, 2, "reamer", 6);
    String reamed = withHole("G85 Z-3.9 R1. F100.\nG80");
    String milled = START + BORE.replace("X1.", "X0.9").replace("I-1.", "I-0.9");
    sound(job, milled + reamed);
    says(verify(job, reamed), "fail program: line 6 ", "solid stock");
    says(
        verify(job, milled.replace("Z-3.1", "Z-2.") + reamed),
        "fail program: line 15 ",
        "solid stock");
  }

  @Test
  void aLargerCutterIsMeasuredAtItsOwnSize() {
    Toml job = withTool(CAM, 2, "end-mill", 8);
    String roughing = "G0 X%1$s\nG1 Z-2.5 F100.\nG2 I-%2$s F100.";
    sound(job, START + BORE + withHole(String.format(Locale.ROOT, roughing, "16.2", "14.2")));
    verify(job, START + BORE + withHole(String.format(Locale.ROOT, roughing, "15.7", "13.7")))
        .fails("gouge")
        .value(0.3);
  }

  @Test
  @Judges("tool-reach")
  void aCutMayBeNoDeeperThanTheFlutes() {
    verify(CAM.with("machining", "flute_length = 3.1"), PLAIN).lacks("tool-reach");
    verify(CAM.with("machining", "flute_length = 3.09"), PLAIN)
        .warns("tool-reach")
        .value(3.1)
        .limit(3.09)
        .line(7);
  }

  /** What the planner writes must also get past what only another system's program is held to. */
  @ParameterizedTest
  @EnumSource(Controller.class)
  void ourOwnFilesGiveVerifyNothingToSay(Controller controller) throws IOException {
    Toml job =
        withTool(withTool(on(controller.label(), CAM), 2, "drill", 6), 3, "end-mill", 8)
            .with("machining.tool[2]", "use = 'roughing'")
            .with(
                "machining",
                "tabs = 2; stock_to_leave = 0.2; origin = [-30, -25]; z_zero = 'bottom'");
    Path out = build(job, "nc").file("job.json").getParent();
    Stream<Path> files =
        Cli.names(out).stream().filter(name -> !name.endsWith(".json")).sorted().map(out::resolve);
    Cli run =
        Cli.run(Stream.concat(Stream.of("verify", folder.resolve("job.toml")), files).toArray());
    assertThat(run.out()).contains("PASS").doesNotContain("warn");
  }

  @Test
  void aRapidMayNotEnterThePlateOrTheBar() {
    String beside = inserted(PLAIN, 14, "G0 X30.\\Z-2.\\Z5.");
    sound(CAM.with("machining", "stock = [[-20, -20], [27.9, 20]]"), beside);
    verify(CAM.with("machining", "stock = [[-20, -20], [28.1, 20]]"), beside)
        .fails("rapid-in-stock")
        .line(15);
    verify(CAM, beside).warns("rapid-in-stock").line(15);
    verify(CAM.with("machining", "stock_diameter = 40"), beside.replace("Z-2.", "Z-20."))
        .warns("depth")
        .line(15);
    Toml bar = CAM.with("machining", "stock_diameter = 40");
    sound(bar, inserted(PLAIN, 14, "G0 X19. Y19.\\Z-2.\\Z5."));
    verify(bar, inserted(PLAIN, 14, "G0 X15. Y15.\\Z-2.\\Z5.")).fails("rapid-in-stock").line(15);
  }

  /**
   * The line x + y = -42 passes √2 from the plate's corner, and x + y = -43 more than the cutter's
   * radius.
   */
  @Test
  void aLongRapidThatClipsACornerIsCaught() {
    Toml job = CAM.with("machining", "stock = [[-20, -20], [20, 20]]");
    verify(job, inserted(PLAIN, 14, "G0 X-400. Y358.\\Z-2.\\X358. Y-400.\\Z5."))
        .fails("rapid-in-stock")
        .line(16);
    sound(job, inserted(PLAIN, 14, "G0 X-400. Y357.\\Z-2.\\X357. Y-400.\\Z5."));
  }

  @Test
  void noCutIsEverForgotten() {
    String slot =
        "G0 X18. Y-5.\\G1 Z-2. F100.\\Y5.\\G0 Z5.\\"
            + "X0.\\X1.\\".repeat(3000)
            + "X18. Y-5.\\Z%s\\Y5.\\Z5.";
    sound(CAM, inserted(PLAIN, 6, slot.replace("%s", "-2.")));
    verify(CAM, inserted(PLAIN, 6, slot.replace("%s", "-2.1"))).fails("rapid-in-stock");
  }

  /** Two slots 4.1 apart leave a web of 0.1 between them. */
  @Test
  void aThinWebIsStillMaterial() {
    String slots =
        "G0 X18. Y-5.\\G1 Z-2. F100.\\Y5.\\G0 Z5.\\X%s\\G1 Z-2.\\Y-5.\\G0 Z5.\\X20. Y0.\\Z-2.\\Z5.";
    Toml job = CAM.with("machining", "stock_diameter = 60");
    sound(job, inserted(PLAIN, 6, slots.replace("%s", "22.")));
    verify(job, inserted(PLAIN, 6, slots.replace("%s", "22.1"))).fails("rapid-in-stock").line(15);
  }

  @Test
  void aPartMayBeCutByOneFileATool() {
    Path job = write("job.toml", on("grbl", DRILLED).toString());
    String opening = "G21 G90\nM3 S6000\nG0 Z5.\n";
    Path drill =
        write(
            "first.nc",
            "(Tool 2, drill, diameter 6 mm)\n"
                + opening
                + "X0. Y0.\nG1 Z-4.9 F100.\nG0 Z5.\n"
                + END);
    Path mill = write("second.nc", opening + OUTLINE + END);
    assertThat(Cli.run("verify", job, drill, mill).status()).isZero();
    assertThat(Cli.run("verify", job, mill).out()).contains("not cut");
    write("second.nc", opening.replace("M3 ", "") + OUTLINE + END);
    assertThat(Cli.run("verify", job, drill, mill).out()).contains("line 5 of second.nc");
    write("second.nc", opening + "G68\n");
    assertThat(Cli.run("verify", job, drill, mill).err()).contains("second.nc:4: G68");
  }

  /** The slot reaches 14 from the disc's centre, and so takes all of a bar of 24. */
  @Test
  void tabsHoldOnlyIfSomeStockIsLeft() {
    Toml tabbed = CAM.with("machining", "tabs = 1; tab_width = 3; tab_height = 1");
    String lap = "G0 X14. Y0.\nG1 Z-2. F100.\nG2 I-12.\nG1 Z-3.1\nG2 X2. Y12. I-12.\nG0 Z5.\n";
    verify(tabbed.with("machining", "stock = [[-20, -20], [20, 20]]"), START + BORE + lap + END)
        .passes("tabs");
    says(
        verify(
            tabbed.with("cam", "support = '10'").with("machining", "stock_diameter = 24"),
            START + BORE + lap.replace("X14.", "X12.").replace("X2.", "X0.") + END),
        "fail tabs",
        "join it to nothing");
  }

  /** The keyway's floor is 4 from the shaft, and it is as wide as tool 2. */
  @Test
  void aBroachedKeywayMayAlsoBeMilled() {
    Toml job =
        withTool(CAM, 2, "end-mill", 2)
            .with("cam.keyway", "width = 2; depth = 1; angle = 0; make = 'broach'");
    verify(job, PLAIN).passes("gouge");
    verify(job, START + BORE + withHole("G1 Z-3.1 F100.\nX3."))
        .gives("cut.max_stock_left", 0, 0.001)
        .passes("gouge");
    verify(job, START + BORE + withHole("G1 Z-3.1 F100.\nX3.2")).fails("gouge").value(0.2);
  }

  @Test
  void aBenchHoleMayAlsoBeCut() {
    Toml job = CAM.with("machining", "bench_holes = 6");
    sound(job, START + OUTLINE + END);
    sound(job, PLAIN);
    verify(job, PLAIN.replace("X1.", "X1.2").replace("I-1. ", "I-1.2 ")).fails("gouge").value(0.2);
  }
}
