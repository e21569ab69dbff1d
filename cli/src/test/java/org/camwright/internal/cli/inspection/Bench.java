package org.camwright.internal.cli.inspection;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camwright.internal.cli.Cli;
import org.camwright.internal.core.math.Vec;
import org.junit.jupiter.api.io.TempDir;

/** Makes measurements from closed forms, and runs them through the command. */
abstract class Bench {
  /** A cam with no symmetry, whose support is {@link #lobed}. */
  static final String LOBED =
      job("type = 'support'\nsupport = '25 + 2*cos(3*t) + sin(2*t) + 4*cos(t)'\nbore = 8");

  /** A disc of radius 20 whose centre is at (5, 0). */
  static final String ECCENTRIC = job("type = 'support'\nsupport = '20 + 5*cos(t)'");

  /** A roller of 5 that rises harmonically by 10 from a base circle of 20, and falls again. */
  static final String HARMONIC =
      job("type = 'motion'\nbase_radius = 20\nthickness = 10")
          + """
          [[motion]]
          type = 'rise'
          angle = 180
          lift = 10
          law = 'harmonic'
          [[motion]]
          type = 'fall'
          angle = 180
          lift = 10
          law = 'harmonic'
          [follower]
          type = 'roller'
          radius = 5
          """;

  @TempDir Path folder;

  /** Returns a job with a band of ±0.025, which ends in its [cam] table. */
  static String job(String cam) {
    return "format = 1\nunits = 'mm'\n[drawing]\nprofile_tolerance = 0.05\n[cam]\n" + cam + "\n";
  }

  static double lobed(double t) {
    return 25 + 2 * cos(3 * t) + sin(2 * t) + 4 * cos(t);
  }

  /** Returns the angles of equal steps round a turn. */
  static DoubleStream turn(int count) {
    return IntStream.range(0, count).mapToDouble(i -> 2 * Math.PI * i / count);
  }

  /** Returns the points of a support function. What is added to that lies along the normal. */
  static List<Vec> outline(int count, DoubleUnaryOperator support) {
    return turn(count)
        .mapToObj(
            t ->
                new Vec(
                        support.applyAsDouble(t),
                        (support.applyAsDouble(t + 1e-5) - support.applyAsDouble(t - 1e-5)) / 2e-5)
                    .rotated(t))
        .toList();
  }

  static List<Vec> moved(List<Vec> points, double degrees, double x, double y) {
    return points.stream()
        .map(point -> point.rotated(Math.toRadians(degrees)).plus(new Vec(x, y)))
        .toList();
  }

  static List<Vec> both(List<Vec> some, List<Vec> more) {
    return Stream.concat(some.stream(), more.stream()).toList();
  }

  static String table(String heading, List<Vec> rows) {
    return rows.stream()
        .map(row -> String.format(Locale.ROOT, "%.7f,%.7f", row.x(), row.y()))
        .collect(Collectors.joining("\n", heading + "\n", "\n"));
  }

  Cli run(String job, String table, Object... options) throws IOException {
    List<Object> words =
        new ArrayList<>(
            List.of(
                "inspect",
                Files.writeString(folder.resolve("cam.toml"), job),
                Files.writeString(folder.resolve("made.csv"), table)));
    words.addAll(List.of(options));
    return Cli.run(words.toArray());
  }

  Found inspect(String job, List<Vec> points, Object... options) throws IOException {
    return inspect(job, table("x,y", points), options);
  }

  Found inspect(String job, String table, Object... options) throws IOException {
    Cli run = run(job, table, Stream.concat(Stream.of(options), Stream.of("--json")).toArray());
    assertThat(run.status()).as(run.err()).isLessThan(2);
    return new Found(run.json(), run.status());
  }

  /** A report, and assertions on it. */
  record Found(JsonNode report, int status) {
    JsonNode result(String key) {
      return report.at("/results/inspection/" + key);
    }

    Found gives(String key, double expected, double allowed) {
      assertThat(result(key).asDouble(Double.NaN))
          .as("%s in %s", key, report)
          .isCloseTo(expected, within(allowed));
      return this;
    }

    Found deviates(double least, double most, double allowed) {
      return gives("min_deviation", least, allowed).gives("max_deviation", most, allowed);
    }

    Found omits(String key) {
      assertThat(result(key).isMissingNode()).as("%s is left out of %s", key, report).isTrue();
      return this;
    }

    Found is(String conformance) {
      assertThat(result("conformance").asText()).as("%s", report).isEqualTo(conformance);
      assertThat(status).as("%s", report).isEqualTo(conformance.equals("fail") ? 1 : 0);
      return this;
    }

    Found says(String... words) {
      assertThat(String.join("\n", report.findValuesAsText("message"))).contains(words);
      return this;
    }

    Found hasNoHint() {
      // Points from a closed form are always doubted for fitting too well.
      assertThat(report.findParents("id"))
          .filteredOn(check -> check.get("id").asText().equals("measurement"))
          .filteredOn(check -> !check.get("message").asText().startsWith("nothing is off"))
          .allMatch(check -> check.get("status").asText().equals("pass"));
      return this;
    }
  }
}
