package org.camwright.internal.cli.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.units.Status;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A table that runs straight up and straight down has two blows, and no acceleration. */
class TypedRampTest {
  /** The first ramp's rows are exact, and the second's are rounded. */
  @ParameterizedTest
  @ValueSource(doubles = {20, 18})
  void itsCornersAreJumpsInVelocityAlone(double degreesAMillimetre, @TempDir Path folder)
      throws IOException {
    StringBuilder rows = new StringBuilder("angle,lift\n");
    for (int angle = 0; angle < 360; angle++) {
      double lift = Math.min(angle, 360 - angle) / degreesAMillimetre;
      rows.append(angle).append(',').append(Math.rint(1e4 * lift) / 1e4).append('\n');
    }
    Files.writeString(folder.resolve("ramp.csv"), rows);
    Studied ramp =
        Studied.of(
            Toml.MM
                .with("cam", "type = 'outline'; file = 'ramp.csv'; base_radius = 40")
                .with("follower", "type = 'knife'")
                .with("drive", "rpm = 100"),
            folder);
    ramp.warns("velocity-jump");
    ramp.passes("acceleration-jump");
  }

  /** The ramps rise 10 in a quarter turn, between dwells. */
  @ParameterizedTest
  @CsvSource({
    "type = 'roller'; radius = 8, undercut",
    "type = 'flat', undercut",
    "type = 'knife', sharp-corner"
  })
  void itsCornersAreJudgedAsThoseBetweenSegments(
      String follower, String shape, @TempDir Path folder) throws IOException {
    StringBuilder rows = new StringBuilder("cam angle,lift (mm)\n");
    for (int angle = 0; angle < 360; angle++) {
      double lift = Math.max(0, Math.min(90, Math.min(angle, 270 - angle))) / 9.0;
      rows.append(angle).append(',').append(Math.rint(1e4 * lift) / 1e4).append('\n');
    }
    Files.writeString(folder.resolve("ramp.csv"), rows);
    Toml job =
        Toml.MM
            .with("cam", "type = 'motion'; base_radius = 40; thickness = 10")
            .with("follower", follower)
            .with("drive", "rpm = 100")
            .with("forces", "mass = 0.2; preload = 100");
    Studied table = Studied.of(job.with("cam", "type = 'outline'; file = 'ramp.csv'"), folder);
    Studied segments = Studied.of(JobProof.inQuarters(job, "constant-velocity", 10));

    assertThat(faults(table))
        .isEqualTo(faults(segments))
        .containsOnlyKeys(shape, "velocity-jump", "contact-loss", "contact-stress");
    assertThat(segments.figure("follower.max_acceleration").label()).contains("between jumps");
    assertThat(table.figure("outline.max_acceleration_high").label()).contains("between jumps");
  }

  private static Map<String, Status> faults(Studied job) {
    return job.analysis().checks().stream()
        .filter(check -> check.status() != Status.PASS)
        .collect(Collectors.toMap(Check::id, Check::status));
  }
}
