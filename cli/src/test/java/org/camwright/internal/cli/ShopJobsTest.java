package org.camwright.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.camwright.internal.core.Tools;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Extremes;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.math.Vec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each job in fixtures/shop does what its first line says, as rs274 reads its program. */
class ShopJobsTest {

  @TempDir Path folder;

  private static double small(double t) {
    return 25 + 2 * Math.cos(3 * t);
  }

  private static double large(double t) {
    return 40 + 3 * Math.cos(3 * t) - 10 * Math.cos(t);
  }

  private Canon run(String name) throws IOException {
    Cli build =
        Cli.run(
            "build",
            Tools.root().resolve("fixtures/shop/" + name + ".toml"),
            "-o",
            folder,
            "--only",
            "nc");
    assertThat(build.status()).as(build.out()).isZero();
    return Canon.of(List.of(folder.resolve(name + ".nc")), 0, folder);
  }

  /**
   * Returns the point that is a distance outside a support curve, where its normal is at an angle.
   */
  private static Vec beside(DoubleUnaryOperator support, double t, double distance) {
    double slope = (support.applyAsDouble(t + 1e-6) - support.applyAsDouble(t - 1e-6)) / 2e-6;
    return Vec.polar(support.applyAsDouble(t) + distance, t).plus(Vec.polar(slope, t).left());
  }

  private static double outside(DoubleUnaryOperator support, Vec point) {
    return Extremes.max(t -> point.dot(Vec.polar(1, t)) - support.applyAsDouble(t), Grid.turn(90))
        .value();
  }

  /**
   * Returns the lengths of the runs of a slot's middle line that no cut covers, and from which the
   * way out into the stock is uncut too.
   */
  private static List<Double> bridges(List<Canon.Move> cuts, double radius) {
    List<Double> runs = new ArrayList<>();
    double run = 0;
    double step = Angles.TURN / 3600;
    double start = cuts.get(0).path().start().angle();
    while (Canon.nearest(cuts, beside(ShopJobsTest::small, start, radius)) > radius) {
      start += step;
    }
    for (double t = start; t < start + Angles.TURN + 2 * step; t += step) {
      double here = t;
      if (Canon.nearest(cuts, beside(ShopJobsTest::small, t, radius)) > radius) {
        run +=
            beside(ShopJobsTest::small, t, radius)
                .distance(beside(ShopJobsTest::small, t + step, radius));
      } else if (run > 0) {
        double middle =
            here
                - run
                    / 2
                    / (beside(ShopJobsTest::small, t, radius)
                            .distance(beside(ShopJobsTest::small, t + step, radius))
                        / step);
        assertThat(
                IntStream.range(0, 200)
                    .mapToObj(i -> beside(ShopJobsTest::small, middle, 0.05 * i)))
            .allMatch(point -> Canon.nearest(cuts, point) > radius);
        runs.add(run);
        run = 0;
      }
    }
    return runs;
  }

  @Test
  void threeTabsStayUncutByABeam() throws IOException {
    Canon canon = run("beam-tabs");
    List<Canon.Move> burning = canon.moves().stream().filter(move -> move.speed() > 0).toList();
    assertThat(burning).noneMatch(Canon.Move::rapid);
    assertThat(bridges(burning, 0.1))
        .hasSize(3)
        .allSatisfy(width -> assertThat(width).isCloseTo(1, within(0.1)));
  }

  @Test
  void threeTabsOfAMillimetreStandWhenTheProgramEnds() throws IOException {
    Canon canon = run("mill-tabs");
    assertThat(bridges(canon.cuts(1, -5.0001), 1.5))
        .hasSize(3)
        .allSatisfy(width -> assertThat(width).isBetween(3.95, 4.5));
    assertThat(bridges(canon.cuts(1, -4.9999), 1.5)).isEmpty();
  }

  /** The key is 6 wide, and reaches to 12.8 from the shaft's centre. */
  @Test
  void aSquareKeyOfTheFullSizeGoesIn() throws IOException {
    List<Canon.Move> through =
        run("relieved-keyway").cuts(1, -12).stream()
            .filter(move -> Math.max(move.fromZ(), move.z()) < -12)
            .toList();
    for (int across = 0; across <= 30; across++) {
      for (int along = 0; along <= 30; along++) {
        Vec ofTheKey = new Vec(-3 + 0.2 * across, 6.8 + 0.2 * along);
        assertThat(Canon.nearest(through, ofTheKey)).as("%s", ofTheKey).isLessThan(1.5 + 0.002);
      }
    }
    for (double y = 9.6; y < 12.81; y += 0.1) {
      for (int side = -1; side <= 1; side += 2) {
        assertThat(Canon.nearest(through, new Vec(3 * side, y)))
            .as("the sides stay whole")
            .isGreaterThan(1.5 - 0.002);
      }
    }
  }

  @Test
  void oneToolDrillsOneRoughsAndOneFinishes() throws IOException {
    Canon canon = run("three-tools");
    assertThat(
            canon.moves().stream().filter(move -> !move.rapid()).map(Canon.Move::tool).distinct())
        .containsExactly(3, 2, 1);

    List<Vec> holes =
        IntStream.of(60, 180, 300).mapToObj(angle -> Vec.polar(19, Math.toRadians(angle))).toList();
    assertThat(canon.cuts(3, 0))
        .allMatch(move -> move.path().length() == 0 && move.feed() == 80 && move.speed() == 1500)
        .allMatch(move -> holes.stream().anyMatch(hole -> hole.distance(move.path().end()) < 0.001))
        .as("pecks")
        .allMatch(move -> move.fromZ() - move.z() < 5.5);
    double point = 2.5 / Math.tan(Math.toRadians(59));
    assertThat(holes).allMatch(hole -> Canon.nearest(canon.cuts(3, -12 - point), hole) < 0.001);

    assertThat(canon.cuts(2, 0).stream().flatMap(Canon.Move::points))
        .isNotEmpty()
        .allMatch(at -> at.length() < 10 - 5.28 || outside(ShopJobsTest::large, at) > 5.28);

    assertThat(canon.cuts(1, 0).stream().flatMap(Canon.Move::points))
        .allMatch(at -> at.length() < 7.002 || outside(ShopJobsTest::large, at) > 2.998);
    List<Canon.Move> last = canon.cuts(1, -12).stream().filter(Canon.Move::level).toList();
    for (double t = 0; t < Angles.TURN; t += 0.01) {
      assertThat(Canon.nearest(last, beside(ShopJobsTest::large, t, 3))).isLessThan(0.002);
      assertThat(Canon.nearest(last, Vec.polar(7, t))).isLessThan(0.002);
    }
  }

  @Test
  void compensationEndsWhereLinuxCncAllowsIt() throws IOException {
    JobText job =
        new JobText("in")
            .set(
                "cam",
                "type",
                "support",
                "support",
                "1 + 0.08*cos(3*t)",
                "thickness",
                0.125,
                "bore",
                0.375)
            .set(
                "machining",
                "post",
                "fanuc",
                "tool_diameter",
                0.09375,
                "feed",
                10,
                "spindle",
                8000,
                "compensation",
                "controller",
                "tolerance",
                0.0005);
    Path file =
        Files.writeString(
            folder.resolve("job.nc"),
            MachinedJob.of(job).machined().get(0).program().orElseThrow().text());
    assertThat(Files.readString(file)).contains("G41");
    assertThat(
            Canon.of(List.of(file), 0.09375, folder).cuts(1, -0.125).stream()
                .flatMap(Canon.Move::points))
        .isNotEmpty()
        .allMatch(
            at -> at.length() < 0.1412 || outside(t -> 1 + 0.08 * Math.cos(3 * t), at) > 0.0463);
  }

  @Test
  void verifyTakesAFurtherPartsFilesByTheirNames() throws IOException {
    JobText job =
        MachinedJob.milled(4, "post", "marlin", "tolerance", 0.02, "stock_to_leave", 0.2, "tabs", 3)
            .set("cam", "thickness", 2)
            .set("follower", "type", "yoke")
            .set("yoke", "wall", 12)
            .set(
                "machining.tool[1]",
                "number",
                5,
                "type",
                "end-mill",
                "diameter",
                8,
                "spindle",
                4000,
                "feed",
                500,
                "use",
                "roughing");
    Path file = Files.writeString(folder.resolve("cam.toml"), job.toString());
    Cli.run("build", file, "-o", folder, "--only", "nc");
    Path roughing = folder.resolve("cam-yoke-1-t5.nc");
    assertThat(Cli.run("verify", file, roughing, folder.resolve("cam-yoke-2-t1.nc")).status())
        .isZero();
    assertThat(Cli.run("verify", file, roughing).out()).contains("stock-left");
  }

  @Test
  void aFolderKeepsOnlyTheFilesOfTheJobsPresentTools() throws IOException {
    String text =
        Files.readString(Tools.root().resolve("fixtures/shop/three-tools.toml"))
            .replace("thickness = 12", "thickness = 3");
    Path out = folder.resolve("out");
    Cli.run(
        "build",
        Files.writeString(folder.resolve("cam.toml"), text.replace("fanuc", "grbl")),
        "-o",
        out,
        "--only",
        "nc");
    assertThat(Cli.names(out)).containsExactly("cam-1-t3.nc", "cam-2-t2.nc", "cam-3-t1.nc");
    assertThat(out.resolve("cam-2-t2.nc"))
        .content()
        .contains("File 2 of 3", "set Z0 again")
        .doesNotContain("M6", "G83");

    Cli.run(
        "build", Files.writeString(folder.resolve("cam.toml"), text), "-o", out, "--only", "nc");
    assertThat(Cli.names(out)).containsExactly("cam.nc");
  }
}
