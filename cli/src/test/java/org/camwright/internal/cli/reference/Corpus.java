package org.camwright.internal.cli.reference;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.camwright.internal.cli.Cli;
import org.camwright.internal.cli.RandomJobs;
import org.camwright.internal.cli.pipeline.Samples;
import org.camwright.internal.core.Tools;
import org.camwright.internal.input.job.JobReader;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.Problem;
import org.camwright.internal.input.text.RawFile;
import org.camwright.internal.input.text.TextFile;

/** Sound jobs of every kind, each with the place from which its files are found. */
final class Corpus {
  /**
   * A job's text. The files cam.svg, cam.dxf and cam.csv are made up, and any other lies beside it.
   */
  record Entry(Path path, String text) {
    Entry with(String other) {
      return new Entry(path, other);
    }

    JobReader reader() throws BadInput {
      JobReader.Finder beside = JobReader.Finder.beside(path, opened -> {});
      return new JobReader(
          TextFile.of(path.toString(), text),
          name -> FILES.containsKey(name) ? RawFile.of(name, FILES.get(name)) : beside.fetch(name));
    }

    List<Problem> problems() {
      try {
        reader().job();
        return List.of();
      } catch (BadInput e) {
        return e.problems();
      }
    }

    @Override
    public String toString() {
      return path.getFileName() + "\n" + text;
    }
  }

  private static final Map<String, String> FILES =
      Map.of(
          "cam.svg",
          "<svg xmlns='http://www.w3.org/2000/svg'><circle r='80'/></svg>",
          "cam.dxf",
          "0\nSECTION\n2\nENTITIES\n0\nCIRCLE\n10\n0\n20\n0\n40\n25\n0\nENDSEC\n0\nEOF\n",
          "cam.csv",
          IntStream.range(0, 36)
              .mapToObj(
                  i ->
                      10 * i
                          + ","
                          + Math.round(500 - 500 * Math.cos(Math.toRadians(10 * i))) / 100.0)
              .collect(Collectors.joining("\n", "angle,lift\n", "\n")));

  private static final String OUTLINE = "format = 1\nunits = 'mm'\n[cam]\ntype = 'outline'\n";
  private static final String HALF_TURN =
"""
format = 1
units = 'mm'
[cam]
type = 'motion'
breadth = 60
[[motion]]
type = 'rise'
angle = 120
lift = 8
law = 'harmonic'
[[motion]]
type = 'dwell'
angle = 60
""";

  private Corpus() {}

  /**
   * Returns the samples, the fixtures that are read without a fault, and kinds that neither has.
   */
  static List<Entry> written() {
    List<Entry> all = new ArrayList<>();
    Samples.NAMES.forEach(name -> all.add(new Entry(Cli.sample(name), Samples.text(name))));
    try (Stream<Path> files = Files.walk(Tools.root().resolve("fixtures"))) {
      for (Path file :
          files
              .filter(
                  path -> path.toString().endsWith(".toml") && !path.toString().contains("fuzz"))
              .sorted()
              .toList()) {
        Entry entry = new Entry(file, Files.readString(file));
        if (entry.problems().isEmpty()) {
          all.add(entry);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String link = "]\nmass = 1\ncentre = [10, 0]\ninertia = 0.001\n";
    Stream.of(
            OUTLINE + "file = 'cam.svg'\n",
            OUTLINE + "file = 'cam.dxf'\n[follower]\ntype = 'yoke'\n",
            OUTLINE
                + "file = 'cam.csv'\nbase_radius = 30\n[follower]\ntype = 'roller'\nradius = 5\n",
            HALF_TURN,
            HALF_TURN + "[linkage]\ntype = 'cam-slider-crank'\ncoupler = 90\n",
            HALF_TURN
                + "[follower]\ntype = 'yoke'\nmotion = 'oscillating'\npivot_distance = 150\n[forces]\ninertia = 0.01\n[drive]\nrpm = 60\n"
                + "[cam.bolt_holes]\ncount = 3\ndiameter = 4\ncircle = 20\n[[compare]]\ntype = 'support'\nsupport = '25 + cos(3*t)'\n[[compare]]\ntype = 'reuleaux'\nsides = 3\nbreadth = 50\n",
            "format = 1\nunits = 'mm'\n[drive]\nrpm = 60\n[linkage]\ntype = 'four-bar'\nground = 90\ncrank = 20\ncoupler = 80\nrocker = 60\n"
                + "[linkage.links.crank"
                + link
                + "[linkage.links.coupler"
                + link
                + "[linkage.links.rocker"
                + link)
        .forEach(text -> all.add(of(text)));
    return all;
  }

  static Entry of(String text) {
    return new Entry(Path.of("job.toml"), text);
  }

  static Arbitrary<Entry> random() {
    return Combinators.combine(
            Arbitraries.of(RandomJobs.Kind.class), Arbitraries.longs(), Arbitraries.of(true, false))
        .as(
            (kind, seed, machined) ->
                of(
                    (machined ? RandomJobs.machined(kind, seed) : RandomJobs.design(kind, seed))
                        .toString()));
  }
}
