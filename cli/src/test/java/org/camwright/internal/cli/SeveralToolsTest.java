package org.camwright.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.camwright.internal.core.Refusals;
import org.camwright.internal.core.geometry.Pose;
import org.camwright.internal.core.job.Analysis;
import org.camwright.internal.core.machining.Stage;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.report.Machined;

/**
 * Random posts, units, origins and tools on an eccentric disc, whose every wall is a circle, as
 * rs274 reads the files.
 */
class SeveralToolsTest {
  /**
   * A job, with what the test must know of it. Sizes are in millimetres, and the tools are 1 to
   * finish, 2 to rough, 3 to drill and 4 to ream.
   */
  private static final class Case {
    final SplittableRandom random;
    final String post;
    final boolean inches;
    final double radius;
    final double thickness;
    final double cutter;
    final double rougher;
    final double stock;
    final double bore;
    final double bolt;
    final double drill;
    final boolean reams;
    final boolean tabbed;
    final boolean underneath;
    final String compensation;
    final Vec centre = new Vec(2, 0);
    final Vec origin;

    Case(long seed) {
      random = new SplittableRandom(seed);
      post = any("linuxcnc", "grbl", "fanuc", "haas", "mach3", "siemens", "marlin");
      inches = random.nextBoolean();
      radius = any(28, 35);
      thickness = any(3.0, 5.5, 9.0);
      cutter = any(2.5, 3.0, 4.0);
      rougher = any(0.0, 6.0, 8.0, 12.0);
      stock = rougher > 0 ? any(0.1, 0.4) : any(0.0, 0.3);
      bore = any(8, 14, 19);
      bolt = any(5, 6);
      reams = random.nextInt(3) == 0;
      drill = random.nextInt(4) == 0 ? 0 : reams ? bolt - 0.2 : bolt;
      tabbed = random.nextInt(3) == 0;
      underneath = random.nextBoolean();
      compensation =
          post.matches("grbl|marlin|siemens") ? "computer" : any("computer", "controller", "wear");
      origin = any(Vec.ORIGIN, new Vec(-50, -45));
    }

    @SafeVarargs
    private <T> T any(T... options) {
      return options[random.nextInt(options.length)];
    }

    double typed(double millimetres) {
      return millimetres / (inches ? 25.4 : 1);
    }

    List<Vec> bolts() {
      return List.of(Vec.polar(17, 0), Vec.polar(17, Math.PI));
    }

    JobText job() {
      JobText job =
          new JobText(inches ? "in" : "mm")
              .set(
                  "cam",
                  "type",
                  "support",
                  "support",
                  typed(radius) + " + " + typed(2) + "*cos(t)",
                  "thickness",
                  typed(thickness),
                  "bore",
                  typed(bore))
              .set(
                  "cam.bolt_holes",
                  "count",
                  2,
                  "diameter",
                  typed(bolt),
                  "circle",
                  typed(34),
                  "angle",
                  0)
              .set(
                  "machining",
                  "post",
                  post,
                  "tolerance",
                  typed(0.01),
                  "tool_diameter",
                  typed(cutter),
                  "feed",
                  typed(400),
                  "spindle",
                  8000,
                  "step_down",
                  typed(3),
                  "stock_to_leave",
                  typed(stock),
                  "compensation",
                  compensation)
              .set(
                  "machining",
                  "breakthrough",
                  typed(0.2),
                  "safe_height",
                  typed(5),
                  "rapid",
                  typed(3000),
                  "tabs",
                  tabbed ? 3 : 0,
                  "clamp",
                  !tabbed,
                  "direction",
                  any("climb", "conventional"))
              .set(
                  "machining",
                  "origin",
                  List.of(typed(origin.x()), typed(origin.y())),
                  "z_zero",
                  underneath ? "bottom" : "top");
      if (rougher > 0) {
        tool(job, 2, "end-mill", rougher).set("machining.tool[2]", "use", "roughing");
      }
      if (drill > 0) {
        tool(job, 3, "drill", drill);
      }
      return reams ? tool(job, 4, "reamer", bolt) : job;
    }

    private JobText tool(JobText job, int number, String type, double diameter) {
      return job.set(
          "machining.tool[" + number + "]",
          "number",
          number,
          "type",
          type,
          "diameter",
          typed(diameter),
          "spindle",
          1000 * number,
          "feed",
          typed(150));
    }

    /** Returns the moves in millimetres, in the part's coordinates and with Z0 on top. */
    Canon inThePart(Canon read) {
      double scale = inches && !post.equals("marlin") ? 25.4 : 1;
      double top = underneath ? thickness : 0;
      return new Canon(
          read.moves().stream()
              .map(
                  move ->
                      new Canon.Move(
                          move.tool(),
                          move.path().scaled(scale).placed(new Pose(origin, 0)),
                          scale * move.fromZ() - top,
                          scale * move.z() - top,
                          scale * move.feed(),
                          move.speed()))
              .toList(),
          read.halts().stream()
              .map(
                  halt ->
                      new Canon.Halt(
                          halt.call(), scale * halt.z() - top, halt.spinning(), halt.next()))
              .toList());
    }

    /** Returns the distance from a point in the waste to the nearest wall. */
    double room(Vec at) {
      double inBolt =
          bolts().stream().mapToDouble(hole -> bolt / 2 - hole.distance(at)).max().orElseThrow();
      return Math.max(at.distance(centre) - radius, Math.max(bore / 2 - at.length(), inBolt));
    }
  }

  /** The tolerance, and the interpreter's four decimals of an inch. */
  private static final double NEAR = 0.01 + 0.002;

  @Property(seed = "14", tries = 40, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void theToolsMakeThePartSafely(@ForAll long seed) throws IOException {
    Case shop = new Case(seed);
    JobText job = shop.job();
    Analysis analysis = MachinedJob.of(job);
    assertThat(MachinedJob.doubts(analysis))
        .as("%s", job)
        .allMatch(check -> check.id().matches("slot-wall|compensation"));
    Machined.Program program = analysis.machined().get(0).program().orElseThrow();
    Statistics.label("several files")
        .collect(program.files().size() > 1)
        .coverage(seen -> seen.check(true).count(count -> count > 5));

    Path folder = Files.createTempDirectory("tools");
    try {
      List<Path> files = new ArrayList<>();
      for (Machined.File file : program.files()) {
        files.add(Files.writeString(folder.resolve("job" + file.suffix() + ".nc"), file.text()));
      }
      Canon canon =
          shop.inThePart(
              Canon.of(
                  files, shop.compensation.equals("controller") ? shop.cutter / 25.4 : 0, folder));
      isSafe(shop, canon);
      noToolGoesTooFar(shop, canon);
      everyWallIsMade(shop, canon);
      double minutes =
          canon.moves().stream()
              .filter(move -> !move.rapid())
              .mapToDouble(
                  move -> Math.hypot(move.path().length(), move.z() - move.fromZ()) / move.feed())
              .sum();
      assertThat(program.stages().stream().mapToDouble(Stage::seconds).sum())
          .as("the sheet's times, which have rapids too")
          .isBetween(0.99 * 60 * minutes, 1.02 * 60 * minutes + 20);
    } catch (AssertionError e) {
      throw new AssertionError(job.toString(), e);
    } finally {
      for (String name : Cli.allNames(folder)) {
        Files.delete(folder.resolve(name));
      }
      Files.delete(folder);
    }
  }

  /**
   * Grooves, hollows, keyways and windows have no closed form here, so the measurement of the text
   * is their judge.
   */
  @Property(seed = "15", tries = 16, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void aJobThatPassesStillDoesWithALargerCutterBeforeIt(
      @ForAll RandomJobs.Kind kind, @ForAll long seed) {
    JobText job = MachinedJob.random(kind, seed);
    boolean milled = job.get("machining", "tool_diameter") != null;
    if (!Refusals.count("milled", milled, 50)) {
      return;
    }
    SplittableRandom random = new SplittableRandom(seed);
    double cutter = job.number("machining", "tool_diameter");
    job.set("machining", "stock_to_leave", cutter * random.nextInt(1, 6) / 40);
    if (job.has("cam.keyway")) {
      job.set("cam.keyway", "make", random.nextBoolean() ? "relieve" : "broach");
    }
    if (!Refusals.count(
        "passing", MachinedJob.tried(job).filter(Analysis::passed).isPresent(), 40)) {
      return;
    }

    job.set(
        "machining.tool[1]",
        "number",
        77,
        "type",
        "end-mill",
        "diameter",
        cutter * random.nextInt(5, 13) / 4,
        "spindle",
        5000,
        "feed",
        job.get("machining", "feed"),
        "use",
        "roughing");
    Analysis analysis = MachinedJob.of(job);
    assertThat(MachinedJob.doubts(analysis))
        .as("%s", job)
        .noneMatch(check -> check.failed() || check.id().equals("step-down"));
    assertThat(analysis.machined())
        .allMatch(part -> part.program().orElseThrow().stages().get(0).tool().number() == 77);
  }

  private static void isSafe(Case shop, Canon canon) {
    boolean homes = !shop.post.matches("grbl|marlin");
    assertThat(canon.moves())
        .filteredOn(move -> move.lowest() < 0)
        .allMatch(move -> move.speed() == (move.tool() == 1 ? 8000 : 1000 * move.tool()));
    assertThat(canon.moves())
        .filteredOn(move -> move.rapid() && move.path().length() > 0)
        .allMatch(move -> move.lowest() > 5 - NEAR);
    for (Canon.Halt halt : canon.halts()) {
      assertThat(halt.spinning()).isFalse();
      assertThat(halt.z()).as("%s", halt).isGreaterThan(homes ? 400 : 5 - NEAR);
      if (homes && !halt.call().equals("PROGRAM_END")) {
        assertThat(canon.moves().get(halt.next()).level()).as("X and Y come before Z").isTrue();
      }
    }

    Optional<Canon.Halt> clamp =
        canon.halts().stream().filter(halt -> halt.call().equals("PROGRAM_STOP")).findFirst();
    assertThat(clamp.isEmpty()).isEqualTo(shop.tabbed);
    clamp.ifPresent(
        stop -> {
          assertThat(canon.moves().subList(0, stop.next()))
              .as("the stock holds the part until it is clamped")
              .noneMatch(
                  move ->
                      move.lowest() < 0.5 - shop.thickness
                          && move.path().end().distance(shop.centre) > shop.radius);
          assertThat(canon.moves().subList(stop.next(), canon.moves().size()))
              .as("nothing crosses the clamp")
              .allMatch(move -> move.path().distance(shop.centre) > shop.radius - 1);
        });
  }

  private static void noToolGoesTooFar(Case shop, Canon canon) {
    assertThat(canon.cuts(1, -NEAR).stream().flatMap(Canon.Move::points))
        .allMatch(at -> shop.room(at) > shop.cutter / 2 - NEAR);
    assertThat(canon.cuts(2, -NEAR).stream().flatMap(Canon.Move::points))
        .allMatch(at -> shop.room(at) > shop.rougher / 2 + 0.85 * shop.stock - NEAR);
    assertThat(canon.cuts(2, 0).isEmpty()).isEqualTo(shop.rougher == 0);
    for (int tool = 3; tool <= 4; tool++) {
      assertThat(canon.cuts(tool, 0).stream().flatMap(Canon.Move::points))
          .allMatch(at -> at.distance(shop.bolts().get(at.x() > 0 ? 0 : 1)) < NEAR);
    }
    assertThat(canon.moves())
        .filteredOn(move -> move.tool() < 3)
        .allMatch(move -> move.lowest() > -shop.thickness - 0.2 - NEAR);
  }

  private static void everyWallIsMade(Case shop, Canon canon) {
    List<Canon.Move> through =
        canon.cuts(1, -shop.thickness).stream().filter(Canon.Move::level).toList();
    List<Canon.Move> aboveTabs =
        canon.cuts(1, 1.03 - shop.thickness).stream().filter(Canon.Move::level).toList();
    double half = shop.cutter / 2;
    for (double t = 0; t < Angles.TURN; t += 0.1) {
      assertThat(
              Canon.nearest(
                  shop.tabbed ? aboveTabs : through,
                  shop.centre.plus(Vec.polar(shop.radius + half, t))))
          .isLessThan(NEAR);
      assertThat(Canon.nearest(through, Vec.polar(shop.bore / 2 - half, t))).isLessThan(NEAR);
    }
    for (double out = 0; out < shop.bore / 2; out += 0.25) {
      Vec inBore = new Vec(out, 0);
      assertThat(
              Canon.nearest(canon.cuts(1, -shop.thickness), inBore) < half + NEAR
                  || Canon.nearest(canon.cuts(2, -shop.thickness), inBore) < shop.rougher / 2)
          .as("no slug at %s", out)
          .isTrue();
    }

    for (Vec hole : shop.bolts()) {
      if (shop.drill > 0) {
        assertThat(Canon.nearest(canon.cuts(3, -shop.thickness - 0.3 * shop.drill), hole))
            .isLessThan(NEAR);
      } else {
        double milled = (shop.reams ? 0.98 : 1) * shop.bolt;
        assertThat(Canon.nearest(through, hole.plus(new Vec(milled / 2 - half, 0))))
            .isLessThan(NEAR);
      }
      if (shop.reams) {
        List<Canon.Move> here =
            canon.moves().stream()
                .filter(
                    move -> move.lowest() < 0 && move.path().end().distance(hole) < shop.bolt / 2)
                .toList();
        assertThat(here.subList(here.size() - 2, here.size()))
            .as("the reamer comes last, and is fed in and out")
            .allMatch(
                move -> move.tool() == 4 && !move.rapid() && move.lowest() < -shop.thickness - 0.5);
      }
    }
  }
}
