package org.camwright.internal.input.job;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.camwright.internal.core.job.Job;
import org.camwright.internal.core.job.Paperwork;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.report.Mechanism;
import org.camwright.internal.core.report.cam.ShapedCamStudy;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.input.outline.Sketch;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.Problem;
import org.camwright.internal.input.text.TextFile;
import org.camwright.internal.input.toml.Document;
import org.camwright.internal.input.toml.Field;
import org.camwright.internal.input.toml.Range;
import org.camwright.internal.input.toml.Table;

/** Reads a job file, and tells every fault in it at once. */
public final class JobReader {
  public static final int MOST_MEGABYTES = 1;

  private static final int LONGEST_TEXT = 200;

  /** Opens a file that a job names. */
  @FunctionalInterface
  public interface Finder {
    TextFile open(String name) throws BadInput;

    /** Returns the finder that starts from a job's folder, and tells of each file that it opens. */
    static Finder beside(Path job, Consumer<Path> opened) {
      return name -> {
        try {
          Path path = job.resolveSibling(name.replace('\\', '/'));
          opened.accept(path);
          return TextFile.read(path, Sketch.MOST_MEGABYTES);
        } catch (InvalidPathException e) {
          throw new BadInput(
              TextFile.quoted(name),
              0,
              "this system cannot use that name. Rename the file, or write the path with /");
        }
      };
    }
  }

  private final TextFile file;
  private final Document document;
  private final Finder finder;
  private Units units = Units.MM;

  public JobReader(TextFile file, Finder finder) throws BadInput {
    this.file = file;
    this.document = new Document(file);
    this.finder = finder;
  }

  /** Returns whether a file is an outline, which can be checked without a job. */
  public static boolean isOutline(Path path) {
    String name = path.toString().toLowerCase(Locale.ROOT);
    return Stream.of(".dxf", ".svg", ".csv", ".tsv", ".txt", ".dat", ".xy", ".dwg")
        .anyMatch(name::endsWith);
  }

  /**
   * Returns the job for an outline by itself: in millimetres, with no follower, and its shaft in
   * its largest round hole or its middle.
   */
  public static Job forOutline(Path path) throws BadInput {
    Job job;
    try {
      job =
          new JobReader(
                  TextFile.of(
                      path.toString(),
                      "format = 1\nunits = \"mm\"\n[cam]\ntype = \"outline\"\nfile = "
                          + Document.literal(path.toString())),
                  name -> TextFile.read(path, Sketch.MOST_MEGABYTES))
              .job();
    } catch (BadInput e) {
      Problem first = e.problems().get(0);
      String fault =
          first.key().equals("cam.file")
              ? first
                  .message()
                  .substring(path.toString().length())
                  .replaceFirst("^:(\\d+:)? ", "$1 ")
                  .strip()
              : "a table of lifts needs a base_radius and a follower";
      throw new BadInput(
          path.toString(),
          0,
          fault.replaceFirst("^(\\d+):", "line $1:")
              + (fault.contains(" = ") || !first.key().equals("cam.file")
                  ? "\n  Keys are set in a job file, which \"camwright new outline\" writes."
                  : ""));
    }
    return job.mechanism() instanceof ShapedCamStudy shaped
        ? new Job(job.name(), job.setting(), shaped.centred(), job.machining(), job.paperwork())
        : job;
  }

  /** Returns a file's name without its folder and its extension. */
  public static String stem(String fileName) {
    String name =
        fileName.substring(
            Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf(File.separatorChar)) + 1);
    return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  /** Returns the keys that {@link #job} asked for, even if it found faults. */
  public List<Field> fields() {
    return document.fields();
  }

  /** Returns the units that {@link #job} found, even if it found faults. */
  public Units units() {
    return units;
  }

  public Job job() throws BadInput {
    Table root = document.root();
    root.need("format", "Add format = " + Job.FORMAT + " as the first line");
    int format = root.whole("format", 1, 1_000_000, Job.FORMAT);
    if (format != Job.FORMAT) {
      throw new BadInput(
          file.name(),
          0,
          "the job is in format "
              + format
              + ", and this Camwright reads format "
              + Job.FORMAT
              + ". Use a later release");
    }
    String name = label(root, "name", stem(file.name()));
    units = root.choice("units", List.of(Units.values()), Units::symbol).orElse(Units.MM);
    double tolerance =
        root.table("machining")
            .number(
                "tolerance",
                new Range(Quantity.LENGTH, units.pick(0.0001, 0.00001), units.pick(1, 0.04)),
                Setting.defaultTolerance(units));
    Reading reading =
        new Reading(
            document,
            units,
            Double.isNaN(tolerance) ? Setting.defaultTolerance(units) : tolerance,
            finder);
    Optional<Machining> machining = MachiningTable.read(reading);
    Optional<Mechanism> mechanism =
        Mechanisms.read(reading, machining.filter(how -> !how.isBeam()).isPresent());
    OptionalDouble speed = speed(root.table("drive"));
    double band =
        reading
                .limits()
                .number(
                    "dwell_band",
                    new Range(Quantity.PERCENT, 0.0001, 20),
                    100 * Setting.DEFAULT_DWELL_BAND)
            / 100;
    Paperwork paperwork = paperwork(root.table("drawing"));
    document.close();
    return new Job(
        name,
        new Setting(units, tolerance, speed, band, machining.map(Machining::radius).orElse(0.0)),
        mechanism.orElseThrow(),
        machining,
        paperwork);
  }

  private static OptionalDouble speed(Table drive) {
    OptionalDouble rpm = drive.optional("rpm", new Range(Quantity.RPM, 0.0001, 1e6));
    OptionalDouble radians =
        drive.optional("rad_per_s", new Range(Quantity.ANGULAR_VELOCITY, 0.00001, 1e5));
    if (rpm.isPresent() && radians.isPresent()) {
      drive.problem("rad_per_s", "the speed is also given as rpm. Keep one");
    }
    return rpm.isPresent() ? OptionalDouble.of(rpm.getAsDouble() * Angles.TURN / 60) : radians;
  }

  private static Paperwork paperwork(Table drawing) {
    return new Paperwork(
        drawing.choice("paper", Paperwork.Paper.A4),
        drawing.choice("dxf", Paperwork.DxfVersion.R2000),
        label(drawing, "number", ""),
        label(drawing, "revision", ""),
        label(drawing, "author", ""),
        label(drawing, "date", ""));
  }

  /** Reads a user's text for titles: on one line, and with nothing that a terminal would act on. */
  static String label(Table table, String key, String fallback) {
    String text = table.text(key).filter(given -> !given.isBlank()).orElse(fallback);
    if (text.length() > LONGEST_TEXT && table.has(key)) {
      table.problem(key, "longer than the limit of " + LONGEST_TEXT + " characters. Shorten it");
    }
    StringBuilder plain = new StringBuilder();
    text.codePoints()
        .forEach(code -> plain.appendCodePoint(Character.isISOControl(code) ? ' ' : code));
    return plain.toString().strip();
  }
}
