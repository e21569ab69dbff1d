package org.camwright.internal.cli;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.camwright.internal.core.Rs274;
import org.camwright.internal.core.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a job file to the path that LinuxCNC reads, against each profile's closed form. */
class ReferenceProgramsTest {
  @TempDir Path folder;

  private List<Rs274.Feed> path(String name) throws IOException {
    Path job = Tools.root().resolve("fixtures/profile/" + name + ".toml");
    assertThat(Cli.run("build", job, "-o", folder, "--only", "nc").status()).isZero();
    return Rs274.read(Files.readString(folder.resolve(name + ".nc")), 0, folder);
  }

  private static DoubleUnaryOperator from(double x, double y, DoubleUnaryOperator support) {
    return t -> support.applyAsDouble(t) - x * cos(t) - y * sin(t);
  }

  private static DoubleUnaryOperator triangle(double corner) {
    double reach = (50 - 2 * corner) / Math.sqrt(3);
    return t -> {
      double off = Math.abs(Math.IEEEremainder(t, 2 * PI / 3));
      return off < PI / 6 ? corner + reach * cos(off) : 50 - corner - reach * cos(off - PI / 3);
    };
  }

  @Test
  void smoothProfiles() throws IOException {
    Rs274.assertCuts(path("three-lobe"), from(17, 0, t -> 25 + 2 * cos(3 * t)), 6, 6, 0.002);
    Rs274.assertCuts(
        path("thesis-a"),
        from(16, 7.5, t -> 25 + sin(3 * t) * (1 + 13 * cos(2 * t) / 15)),
        6,
        6,
        0.002);
    Rs274.assertCuts(
        path("thesis-b"), from(0, 23, t -> 25 + 2 * cos(2 * t) * sin(3 * t)), 6, 6, 0.002);
    Rs274.assertCuts(
        path("thesis-c"),
        from(-10.6, 21, t -> 25 + 2 * sin(PI * cos(t)) * cos(PI * sin(t))),
        6,
        6,
        0.002);
  }

  @Test
  void reuleauxTriangles() throws IOException {
    Rs274.assertCuts(path("reuleaux-sharp"), triangle(0), 6, 6, 0.002);
    Rs274.assertCuts(path("reuleaux-rounded"), from(19.629909, 0, triangle(8)), 6, 4, 0.002);
  }

  /** The interpreter prints four decimals, which adds 0.00007 to the tolerance of 0.0001. */
  @Test
  void inches() throws IOException {
    Rs274.assertCuts(path("inch"), from(0.5, 0, t -> 1 + 0.08 * cos(3 * t)), 0.25, 0.25, 0.00017);
  }
}
