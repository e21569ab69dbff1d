package org.camwright.internal.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Extremes;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.math.Vec;

/** LinuxCNC's own interpreter, and the path that it reads from a program. */
public final class Rs274 {
  /** A feed move, with the height at its end. */
  public record Feed(Segment path, double z, boolean level) {}

  private Rs274() {}

  /** Takes a tool's number, and its diameter in inches, as the interpreter's tool table has it. */
  public static Tools.Output run(String program, int tool, double toolInches, Path folder)
      throws IOException {
    Files.writeString(folder.resolve("part.nc"), program);
    Files.writeString(folder.resolve("tools.tbl"), "T" + tool + " P1 Z0 D" + toolInches + "\n");
    ProcessBuilder command =
        new ProcessBuilder(
                Tools.find("rs274", "linuxcnc-uspace").toString(),
                "-t",
                "tools.tbl",
                "-g",
                "part.nc")
            .directory(folder.toFile());
    command.environment().put("HOME", folder.toString());
    return Tools.run(command);
  }

  /** Returns the feed moves of a program that it must take. */
  public static List<Feed> read(String program, double toolInches, Path folder) throws IOException {
    Tools.Output output = run(program, 1, toolInches, folder);
    assertThat(output.status())
        .as(output.text().substring(Math.max(0, output.text().length() - 400)))
        .isZero();
    assertThat(output.text()).doesNotContain("MESSAGE(");
    List<Feed> feeds = new ArrayList<>();
    Vec at = Vec.ORIGIN;
    double z = 0;
    for (Matcher call =
            Pattern.compile("(STRAIGHT_TRAVERSE|STRAIGHT_FEED|ARC_FEED)\\((.*)\\)")
                .matcher(output.text());
        call.find(); ) {
      double[] n =
          Arrays.stream(call.group(2).split(",")).mapToDouble(Double::parseDouble).toArray();
      Vec to = new Vec(n[0], n[1]);
      double toZ = n[call.group(1).equals("ARC_FEED") ? 5 : 2];
      if (call.group(1).equals("ARC_FEED")) {
        Vec centre = new Vec(n[2], n[3]);
        double sweep =
            n[4] * Angles.positive(n[4] * (to.minus(centre).angle() - at.minus(centre).angle()));
        feeds.add(new Feed(Segment.bulged(at, to, Math.tan(sweep / 4)), toZ, toZ == z));
      } else if (call.group(1).equals("STRAIGHT_FEED")) {
        feeds.add(new Feed(new Segment.Line(at, to), toZ, toZ == z));
      }
      at = to;
      z = toZ;
    }
    return feeds;
  }

  /** A point is off a convex support curve by the most that it lies beyond any of its tangents. */
  private static double beyond(Vec point, DoubleUnaryOperator support) {
    return Extremes.max(t -> point.dot(Vec.polar(1, t)) - support.applyAsDouble(t), Grid.turn(360))
        .value();
  }

  /** Holds the lowest lap to the exact offset of a convex outline, in both directions. */
  public static void assertCuts(
      List<Feed> feeds,
      DoubleUnaryOperator support,
      double thickness,
      double cutter,
      double tolerance) {
    double bottom = feeds.stream().mapToDouble(Feed::z).min().orElseThrow();
    assertThat(bottom).isLessThan(-thickness);
    DoubleUnaryOperator offset = t -> support.applyAsDouble(t) + cutter / 2;
    List<Segment> last =
        feeds.stream()
            .filter(
                feed ->
                    feed.level() && feed.z() == bottom && beyond(feed.path().end(), support) > 0)
            .map(Feed::path)
            .toList();
    for (Segment segment : last) {
      for (double share = 0; share <= 1; share += 0.125) {
        assertThat(beyond(segment.at(share), offset)).as("gouge").isGreaterThan(-tolerance);
      }
    }
    for (double t = 0.001; t < Angles.TURN; t += 0.004) {
      Vec exact =
          Vec.polar(offset.applyAsDouble(t), t)
              .plus(
                  Vec.polar(
                          (support.applyAsDouble(t + 1e-6) - support.applyAsDouble(t - 1e-6))
                              / 2e-6,
                          t)
                      .left());
      assertThat(last.stream().mapToDouble(segment -> segment.distance(exact)).min().orElseThrow())
          .as("stock left")
          .isLessThan(tolerance);
    }
  }
}
