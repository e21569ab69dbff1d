package org.camwright.internal.gcode.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.camwright.internal.core.Examples.check;

import java.util.ArrayList;
import java.util.List;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.machining.Beam;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.gcode.SmallJob;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a cutter of 6 cannot reach, and the cures that are offered. */
class CutterFitTest {
  private static final Hole PIN = new Hole.Round("pin hole", new Vec(9, 5), 4.5);
  private final SmallJob job = new SmallJob();

  private Check fit() {
    return check(job.workshop().fitOnly().findings(), "cutter-fit");
  }

  /** Returns a plate with a half-round notch. */
  private static Curve notched(double radius) {
    Segment notch = new Segment.Arc(new Vec(20, 30), radius, 0, -Math.PI);
    List<Vec> rest =
        List.of(
            notch.end(),
            new Vec(0, 30),
            Vec.ORIGIN,
            new Vec(40, 0),
            new Vec(40, 30),
            notch.start());
    List<Segment> edge = new ArrayList<>(Contour.through(rest, false).segments());
    edge.add(notch);
    return Curve.of(new Contour(edge, true));
  }

  @Test
  void aCutterOrAKerfThatFitsIsNamed() {
    assertThat(fit().message()).isEqualTo("the 6 mm cutter reaches every wall");
    job.beam(Beam.Kind.LASER, 0.3);
    assertThat(fit().message()).startsWith("the 0.3 mm kerf reaches");
  }

  @Test
  void aSmallHoleIsOfferedADrillTheBenchOrACutterOfItsSize() {
    job.holes(new Hole.Round("bore", Vec.ORIGIN, 8), PIN);
    assertThat(fit().message())
        .contains(
            "1.50 mm too wide for the pin hole at (9, 5): add a drill", "set bench_holes = 4.5 to")
        .endsWith("a tool_diameter of 4.5 mm or less fits");
  }

  @Test
  void theShaftsBoreIsNotLeftToTheBench() {
    job.bore(4.5);
    assertThat(fit().message()).contains("add a drill").doesNotContain("bench_holes");
  }

  @Test
  void theBenchIsNotOfferedWhereACornerWouldStillFail() {
    job.outline(SmallJob.ell()).holes(PIN);
    assertThat(fit().message())
        .doesNotContain("bench_holes")
        .endsWith("4.5 mm or less fits, with inside_corners = \"round\"");
  }

  @Test
  void aSmallerCutterTakesOffNoMoreThanItsRadius() {
    job.holes(PIN).passes(passes -> passes.withStockToLeave(2.5));
    assertThat(fit().message()).endsWith("with a stock_to_leave of 2.25 mm or less");
  }

  @Test
  void aBeamIsOfferedANarrowerKerf() {
    job.holes(PIN).beam(Beam.Kind.PLASMA, 5);
    assertThat(fit().message()).endsWith(": a kerf of 4.5 mm or less fits");
  }

  @Test
  void aSquareInsideCornerKeepsRootTwoLessOneRadii() {
    job.outline(SmallJob.ell());
    assertThat(fit().message())
        .contains(
            "leaves 1.243 mm in an inside corner of the outline at (10, 10): round that corner")
        .endsWith("accept the cutter's radius with inside_corners = \"round\"");
  }

  @ParameterizedTest
  @CsvSource({"2.345, 4.69", "0.6172, 1.234"})
  void aHollowIsOfferedTheCutterOfItsOwnRadius(double radius, double diameter) {
    job.outline(notched(radius));
    Check fit = fit();
    assertThat(fit.limit()).hasValue(diameter);
    assertThat(fit.message())
        .contains("in a hollow of the outline")
        .doesNotContain("round that corner", "rounding");
  }

  @Test
  void aGrooveNeedsAMillNoWiderThanItself() {
    job.groove(8, 12.5, 2).beam(Beam.Kind.LASER, 0.3);
    Findings findings = job.workshop().machine(false).findings();
    assertThat(check(findings, "cutter-fit").message())
        .contains("cannot make a groove", "a tool_diameter of 4.5 mm or less");
  }
}
