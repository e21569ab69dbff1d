package org.camwright.internal.cli.solid;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.camwright.internal.cli.Cli;
import org.camwright.internal.core.math.Vec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CurveFileTest {
  @TempDir Path folder;

  private void build(Size size, String job) throws IOException {
    Path path = Files.writeString(folder.resolve("job.toml"), size.job(job));
    Cli build = Cli.run("build", path, "-o", folder.resolve("out"), "--only", "sldcrv");
    assertThat(build.status()).as(build.err()).isZero();
  }

  private List<Vec> points(Size size, String name) throws IOException {
    List<Vec> points = new ArrayList<>();
    for (String line : Files.readAllLines(folder.resolve("out").resolve(name))) {
      assertThat(line).matches("(-?\\d+\\.\\d+\t){2}0");
      String[] cells = line.split("\t", -1);
      points.add(
          new Vec(Double.parseDouble(cells[0]), Double.parseDouble(cells[1]))
              .times(1 / size.typed(1)));
    }
    assertThat(points.get(0)).isEqualTo(points.get(points.size() - 1));
    return points;
  }

  /**
   * Returns the greatest error of another program's spline through the points, whose parameter is
   * the chords' lengths or their roots.
   */
  private static double error(List<Vec> points, ToDoubleFunction<Vec> distance) {
    double worst = 0;
    for (double power : List.of(1.0, 0.5)) {
      double[] knots = new double[points.size()];
      for (int i = 1; i < knots.length; i++) {
        knots[i] = knots[i - 1] + Math.pow(points.get(i).distance(points.get(i - 1)), power);
      }
      UnivariateFunction x =
          new SplineInterpolator()
              .interpolate(knots, points.stream().mapToDouble(Vec::x).toArray());
      UnivariateFunction y =
          new SplineInterpolator()
              .interpolate(knots, points.stream().mapToDouble(Vec::y).toArray());
      for (int i = 0; i < 4 * (knots.length - 1); i++) {
        double at = knots[i / 4] + (i % 4) * (knots[i / 4 + 1] - knots[i / 4]) / 4;
        worst =
            Math.max(worst, Math.abs(distance.applyAsDouble(new Vec(x.value(at), y.value(at)))));
      }
    }
    return worst;
  }

  @ParameterizedTest
  @EnumSource(Size.class)
  void aSplineThroughThePointsIsTheCamInTheJobsUnits(Size size) throws IOException {
    build(size, "[cam]; type = 'support'; support = '{25} + {2}*cos(3*t)'; shaft = [{-6}, 0]");
    assertThat(error(points(size, "job.sldcrv"), at -> Lobes.distance(at.x(), at.y())))
        .isLessThan(0.002);
  }

  @Test
  void itKeepsTheToleranceRoundSharpCorners() throws IOException {
    build(Size.MM, "[cam]; type = 'reuleaux'; sides = 3; breadth = 50");
    List<Vec> points = points(Size.MM, "job.sldcrv");
    List<Vec> corners =
        IntStream.range(0, 3)
            .mapToObj(i -> Vec.polar(50 / Math.sqrt(3), 2 * Math.PI * i / 3))
            .toList();
    assertThat(corners)
        .allMatch(corner -> points.stream().anyMatch(at -> at.distance(corner) < 1e-6));
    assertThat(
            error(
                points, at -> corners.stream().mapToDouble(at::distance).max().orElseThrow() - 50))
        .isLessThan(0.002);
  }

  @Test
  void aGrooveHasAFileForEachWall() throws IOException {
    build(Size.MM, Shapes.JOBS.get("groove"));
    assertThat(points(Size.MM, "job.sldcrv")).allMatch(at -> Math.abs(at.length() - 60) < 1e-6);
    assertThat(points(Size.MM, "job-groove-inner.sldcrv"))
        .allMatch(at -> Math.abs(at.length() - 30) < 5.00001);
    assertThat(points(Size.MM, "job-groove-outer.sldcrv"))
        .allMatch(at -> Math.abs(at.length() - 40) < 5.00001);
  }
}
