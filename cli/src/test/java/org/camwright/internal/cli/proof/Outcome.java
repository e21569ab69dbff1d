package org.camwright.internal.cli.proof;

import static java.lang.Math.abs;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report and the files of one run, and assertions on them. */
final class Outcome {
  /** The ids of the checks that a test has asserted to hold, and not to hold. */
  record Sides(Set<String> kept, Set<String> broken) {}

  private static final ObjectMapper JSON = new ObjectMapper();
  private static final List<String> STATUSES = List.of("pass", "warn", "fail");

  /** The CSV has six decimals, and expected rates come from finite differences. */
  private static final double CLOSE = 1e-5;

  /** A flat extreme's place is far less certain than its value. In degrees. */
  private static final double SAME_ANGLE = 0.05;

  private final JsonNode report;
  private final int status;
  private final Path folder;
  private final Sides sides;

  Outcome(String json, int status, Path folder, Sides sides) {
    try {
      this.report = JSON.readTree(json);
    } catch (IOException e) {
      throw new AssertionError(json, e);
    }
    this.status = status;
    this.folder = folder;
    this.sides = sides;
  }

  JsonNode report() {
    return report;
  }

  /** Returns a result by its dotted key, in which a number picks from a list. */
  JsonNode result(String key) {
    return report.at("/results/" + key.replace('.', '/'));
  }

  double number(String key) {
    assertThat(result(key).isNumber()).as("%s is a number", key).isTrue();
    return result(key).asDouble();
  }

  Outcome gives(String key, double expected) {
    return gives(key, expected, CLOSE * abs(expected) + 1e-9);
  }

  Outcome gives(String key, double expected, double allowed) {
    assertThat(number(key)).as(key).isCloseTo(expected, within(allowed));
    return this;
  }

  Outcome gives(String key, String expected) {
    assertThat(result(key).asText()).as(key).isEqualTo(expected);
    return this;
  }

  Outcome omits(String key) {
    assertThat(result(key).isMissingNode()).as("%s is left out", key).isTrue();
    return this;
  }

  /** Holds every row of a CSV column against a function of the shaft angle in radians. */
  Outcome plots(String column, DoubleUnaryOperator expected) {
    List<String[]> rows = text("job.csv").lines().map(row -> row.split(",", -1)).toList();
    assertThat(rows.get(0)).contains(column);
    int index = List.of(rows.get(0)).indexOf(column);
    double[] wanted =
        IntStream.range(0, 360)
            .mapToDouble(degree -> expected.applyAsDouble(toRadians(degree)))
            .toArray();
    double allowed = CLOSE * Arrays.stream(wanted).map(Math::abs).max().orElseThrow() + 1e-6;
    double[] found =
        rows.stream().skip(1).mapToDouble(row -> Double.parseDouble(row[index])).toArray();
    int worst =
        IntStream.range(0, 360)
            .boxed()
            .max(Comparator.comparingDouble(degree -> abs(found[degree] - wanted[degree])))
            .orElseThrow();
    assertThat(found[worst])
        .as("%s at %s°", column, worst)
        .isCloseTo(wanted[worst], within(allowed));
    return this;
  }

  Verdict passes(String id) {
    sides.kept.add(id);
    return verdict(id, "pass");
  }

  /** Asserts that a check which is only made when something is wrong was not made. */
  void lacks(String id) {
    sides.kept.add(id);
    assertThat(checks(id)).as(id).isEmpty();
  }

  Verdict warns(String id) {
    sides.broken.add(id);
    return verdict(id, "warn");
  }

  Verdict fails(String id) {
    sides.broken.add(id);
    Verdict verdict = verdict(id, "fail");
    assertThat(report.path("verdict").asText()).isEqualTo("fail");
    assertThat(status).as("exit status").isEqualTo(1);
    return verdict;
  }

  private Stream<JsonNode> checks(String id) {
    return report
        .path("checks")
        .valueStream()
        .filter(check -> check.path("id").asText().equals(id));
  }

  private Verdict verdict(String id, String expected) {
    JsonNode worst =
        checks(id)
            .max(Comparator.comparingInt(check -> STATUSES.indexOf(check.path("status").asText())))
            .orElseThrow(
                () -> new AssertionError("no check " + id + " in " + report.path("checks")));
    assertThat(worst.path("status").asText()).as("%s", worst).isEqualTo(expected);
    return new Verdict(worst);
  }

  /** The worst of the checks with one id. */
  record Verdict(JsonNode check) {
    Verdict value(double expected) {
      return value(expected, CLOSE * abs(expected) + 1e-7);
    }

    Verdict value(double expected, double allowed) {
      return has("value", expected, allowed);
    }

    Verdict limit(double expected) {
      return has("limit", expected, CLOSE * abs(expected));
    }

    Verdict line(int expected) {
      return has("line", expected, 0);
    }

    /** Takes every angle in degrees at which the extreme is reached. */
    Verdict at(double... angles) {
      double at = check.path("at").asDouble(Double.NaN);
      assertThat(
              Arrays.stream(angles)
                  .anyMatch(angle -> abs(Math.IEEEremainder(at - angle, 360)) < SAME_ANGLE))
          .as("%s is at one of %s", check, Arrays.toString(angles))
          .isTrue();
      return this;
    }

    private Verdict has(String field, double expected, double allowed) {
      assertThat(check.path(field).asDouble(Double.NaN))
          .as("%s of %s", field, check)
          .isCloseTo(expected, within(allowed));
      return this;
    }
  }

  Gcode program() {
    return new Gcode(text("job.nc"));
  }

  Dxf drawing() {
    return new Dxf(text("job.dxf"));
  }

  Dxf drawing(String part) {
    return new Dxf(text("job-" + part + ".dxf"));
  }

  String text(String name) {
    return read(file(name));
  }

  Path file(String name) {
    assertThat(folder.resolve(name)).exists();
    return folder.resolve(name);
  }

  static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
