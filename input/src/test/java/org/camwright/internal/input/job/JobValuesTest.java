package org.camwright.internal.input.job;

import static java.lang.Math.toDegrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.camwright.internal.core.job.Job;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.machining.Stock;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.part.KeywayMaking;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.CheckId;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.report.cam.ShapedCamStudy;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.input.outline.FileUnit;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.RawFile;
import org.camwright.internal.input.text.TextFile;
import org.camwright.internal.input.toml.Field;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the reader works out from a job's keys, before anything is analysed. */
class JobValuesTest {
  private static final String DISC = "[cam]; type = 'support'; support = '20'; thickness = 2; ";
  private static final String MILL =
      "[machining]; post = 'linuxcnc'; tool_diameter = 4; spindle = 6000; feed = 300; step_down = 1; ";
  private static final String LASER =
      "[machining]; post = 'grbl'; process = 'laser'; kerf = 0.2; feed = 900; power = 700; ";

  private static Job read(String lines, JobReader.Finder files) throws BadInput {
    String text = ("format = 1; units = 'mm'; " + lines).replace("; ", "\n");
    return new JobReader(TextFile.of("job.toml", text), files).job();
  }

  private static Job read(String lines) throws BadInput {
    return read(lines, name -> RawFile.of(name, ""));
  }

  private static List<Hole> holes(String lines) throws BadInput {
    return ((ShapedCamStudy) read(DISC + lines).mechanism()).cam().holes();
  }

  @Test
  void boltHolesRunAnticlockwiseFromTheirAngle() throws BadInput {
    assertThat(holes("[cam.bolt_holes]; count = 3; diameter = 3; circle = 24; angle = 20"))
        .extracting(hole -> Math.round(toDegrees(((Hole.Round) hole).centre().angle())))
        .containsExactly(20L, 140L, -100L);
  }

  @Test
  void aKeywayIsRelievedForTheCutterOrTheKerfOrHalfItsWidth() throws BadInput {
    String keyway = "bore = 20; [cam.keyway]; width = 6; depth = 2; make = 'relieve'; ";
    for (Map.Entry<String, Double> radius : Map.of(MILL, 2.0, LASER, 0.1, "", 1.5).entrySet()) {
      assertThat(((Hole.Keyed) holes(keyway + radius.getKey()).get(0)).making())
          .isEqualTo(KeywayMaking.relieved(radius.getValue(), 6, Units.MM));
    }
  }

  @Test
  void aMillsChoicesBecomeItsSettings() throws BadInput {
    String choices =
        "direction = 'conventional'; inside_corners = 'round'; home_z = true; stock_diameter = 50; origin = [3, 4]";
    Machining chosen = read(DISC + MILL + choices).machining().orElseThrow();
    Machining usual = read(DISC + MILL + "home_z = false").machining().orElseThrow();
    assertThat(List.of(chosen.climb(), chosen.roundCorners(), chosen.dialect().homes()))
        .containsExactly(false, true, true);
    assertThat(List.of(usual.climb(), usual.roundCorners(), usual.dialect().homes()))
        .containsExactly(true, false, false);
    assertThat(chosen.realStock()).contains(new Stock.Bar(new Vec(3, 4), 50));
    assertThat(read(DISC + LASER).machining().orElseThrow().dialect().homes()).isFalse();
  }

  @Test
  void theStrokeOfHalfATurnCountsWhatGoesBelowItsStart() {
    assertThatThrownBy(
            () ->
                read(
                    "[cam]; type = 'motion'; breadth = 30; [[motion]]; type = 'fall'; angle = 180; lift = 31; law = 'cycloidal'"))
        .hasMessageContaining("stroke of 31.0");
  }

  @Test
  void theReaderTellsItsUnitsItsFieldsAndTheFilesThatItOpens(@TempDir Path folder) throws BadInput {
    List<Path> opened = new ArrayList<>();
    JobReader reader =
        new JobReader(
            TextFile.of(
                "job.toml", "format = 1\nunits = 'in'\n[cam]\ntype = 'outline'\nfile = 'a\\b.dxf'"),
            JobReader.Finder.beside(folder.resolve("job.toml"), opened::add));
    assertThatThrownBy(reader::job).hasMessageContaining("no such file");
    assertThat(opened).containsExactly(folder.resolve("a/b.dxf"));
    assertThat(reader.units()).isEqualTo(Units.INCH);
    assertThat(reader.fields()).extracting(Field::path).contains("cam.file");
  }

  /** Returns what is doubted of the units of a circle in a DXF that says it is in millimetres. */
  private static List<String> doubts(double radius, String keys) throws BadInput {
    String dxf =
        "0 SECTION 2 HEADER 9 $INSUNITS 70 4 0 ENDSEC 0 SECTION 2 ENTITIES 0 CIRCLE 8 0 10 0 20 0 40 %s 0 ENDSEC 0 EOF "
            .formatted(radius)
            .replace(' ', '\n');
    Job job =
        read("[cam]; type = 'outline'; file = 'a.dxf'; " + keys, name -> RawFile.of(name, dxf));
    return ((ShapedCamStudy) job.mechanism())
        .reading().checks().stream()
            .filter(check -> check.kind() == CheckId.UNITS && check.status() == Status.WARN)
            .map(Check::message)
            .toList();
  }

  @Test
  void aTinyOrAHugeCamCastsDoubtOnItsFilesUnitsUnlessTheJobStatesThem() throws BadInput {
    assertThat(doubts(2.9, "")).singleElement().asString().contains("5.8", "file_units");
    assertThat(doubts(316, "")).hasSize(1);
    assertThat(doubts(3.1, "")).isEmpty();
    assertThat(doubts(2.9, "file_units = 'mm'")).isEmpty();
  }

  private static void assertScale(
      Optional<FileUnit> stated, OptionalDouble own, String guess, double scale, String words) {
    Findings findings = new Findings("outline");
    assertThat(new FileScale(stated, Units.MM, findings).of(own, guess))
        .isCloseTo(scale, within(1e-12));
    assertThat(findings.checks().get(0).message()).contains(words);
  }

  /** A pixel is a 96th of an inch. */
  @Test
  void theJobsUnitOverrulesTheFilesButNotThePixelsOfAPageOfKnownSize() {
    Optional<FileUnit> inches =
        Arrays.stream(FileUnit.values()).filter(unit -> unit.millimetres() == 25.4).findFirst();
    double pixel = 25.4 / 96;
    assertScale(inches, OptionalDouble.of(10), "", 25.4, "as the job says");
    assertScale(inches, OptionalDouble.of(pixel), "perhaps", 25.4, "as the job says");
    assertScale(inches, OptionalDouble.of(pixel), "", pixel, "stated in it");
    assertScale(Optional.empty(), OptionalDouble.of(10), "", 10, "stated in it");
    assertScale(Optional.empty(), OptionalDouble.of(10), "perhaps", 10, "perhaps");
    assertScale(Optional.empty(), OptionalDouble.empty(), "", 1, "mm was assumed");
  }
}
