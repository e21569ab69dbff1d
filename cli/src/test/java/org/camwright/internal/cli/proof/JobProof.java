package org.camwright.internal.cli.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.UnaryOperator;
import org.camwright.internal.cli.Cli;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.io.TempDir;

/**
 * The base of the tests of keys and checks. They know the program only as its users do: a job file
 * goes in through the command line, and a report and files come out. Expected values are derived in
 * the test, or taken from a publication or another program.
 */
abstract class JobProof {
  /** A disc of radius 10 about its own centre. */
  static final Toml DISC = Toml.MM.with("cam", "type = 'support'; support = '10'");

  /** The same disc with its centre at (2, 0). At shaft angle φ that is at 2 (cos φ, -sin φ). */
  static final Toml ECCENTRIC = DISC.with("cam", "support = '10 + 2*cos(t)'");

  /** The eccentric under a flat face, which it lifts by 2 + 2 cos φ. */
  static final Toml TAPPET = ECCENTRIC.with("follower", "type = 'flat'");

  /** A cam on a base circle of 20 with a roller of 4, and no program yet. */
  static final Toml MOTION_CAM =
      Toml.MM
          .with("cam", "type = 'motion'; base_radius = 20")
          .with("follower", "type = 'roller'; radius = 4");

  static final String MILL =
      "post = 'linuxcnc'; tolerance = 0.01; tool_diameter = 4; spindle = 6000; feed = 300; step_down = 4";

  /** The disc, 2 thick, cut in one pass on a path of radius 12. */
  static final Toml MILLED = DISC.with("cam", "thickness = 2").with("machining", MILL);

  /** The disc, cut by a laser on a path of radius 10.1. */
  static final Toml LASERED =
      DISC.with(
              "machining",
              "post = 'linuxcnc'; tolerance = 0.01; process = 'laser'; kerf = 0.2; feed = 900")
          .with("machining", "power = 700");

  /** Thrown where a job that should have been read was not. */
  static final class Refused extends AssertionError {
    private static final long serialVersionUID = 1;

    Refused(String message) {
      super(message);
    }
  }

  @TempDir Path folder;

  /** What is done to each job on its way in: nothing, unless the test itself is being tested. */
  UnaryOperator<Toml> tampering = job -> job;

  final List<Toml> jobs = new ArrayList<>();
  private final Outcome.Sides sides = new Outcome.Sides(new HashSet<>(), new HashSet<>());

  /** Adds a rise, a dwell, a fall and a dwell, each of a quarter turn. */
  static Toml inQuarters(Toml job, String law, double lift) {
    return job.and("motion", "type = 'rise'; angle = 90; law = '%s'; lift = %s", law, lift)
        .and("motion", "type = 'dwell'; angle = 90")
        .and("motion", "type = 'fall'; angle = 90; law = '%s'; lift = %s", law, lift)
        .and("motion", "type = 'dwell'; angle = 90");
  }

  Outcome check(Toml job) {
    Cli run = accepted(Cli.run("check", saved(job), "--json"));
    return new Outcome(run.out(), run.status(), folder, sides);
  }

  /** Builds the report and the files of those formats, which no check may stop. */
  Outcome build(Toml job, String formats) {
    Path out = folder.resolve("out-" + jobs.size());
    Cli run = accepted(Cli.run("build", saved(job), "-o", out, "--only", "json," + formats));
    assertThat(run.status()).as(run.out()).isZero();
    return new Outcome(Outcome.read(out.resolve("job.json")), run.status(), out, sides);
  }

  Gcode program(Toml job) {
    return build(job, "nc").program();
  }

  Outcome verify(Toml job, String program) {
    Cli run = accepted(Cli.run("verify", saved(job), write("other.nc", program), "--json"));
    return new Outcome(run.out(), run.status(), folder, sides);
  }

  Outcome inspect(Toml job, String points) {
    Cli run = accepted(Cli.run("inspect", saved(job), write("points.csv", points), "--json"));
    return new Outcome(run.out(), run.status(), folder, sides);
  }

  /** Returns what is said of a job that must be refused. */
  String refusal(Toml job) {
    Cli run = Cli.run("check", saved(job));
    assertThat(run.status()).as(run.out()).isEqualTo(2);
    return run.err();
  }

  /** Writes a file beside the job. */
  Path write(String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Path saved(Toml job) {
    jobs.add(job);
    return write("job.toml", tampering.apply(job).toString());
  }

  private static Cli accepted(Cli run) {
    if (run.status() == 2) {
      throw new Refused(run.err());
    }
    if (run.status() > 2) {
      throw new IllegalStateException(run.err());
    }
    return run;
  }

  @AfterEach
  void tookItsChecksToBothSides(TestInfo test) {
    Judges claim = test.getTestMethod().orElseThrow().getAnnotation(Judges.class);
    if (claim != null) {
      assertThat(sides.kept()).as("checks that were shown to hold").contains(claim.value());
      assertThat(sides.broken()).as("checks that were shown not to hold").contains(claim.value());
    }
  }
}
