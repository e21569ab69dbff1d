package org.camwright.internal.cli.proof;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A job with no cutter shows the wrong units by its size alone. */
class WrongUnitsTest extends JobProof {
  @ParameterizedTest
  @CsvSource({
    "mm, '', 8, 7.9",
    "mm, thickness = 0.49, 8, 7.9",
    "mm, thickness = 0.5, 5, 4.9",
    "in, '', 24, 24.1",
    "in, thickness = 2.1, 24, 24.1",
    "in, thickness = 2, 48, 48.1"
  })
  void aCamIsJudgedByItsBreadthAndItsPlate(String units, String plate, double bound, double past) {
    Toml job = DISC.with("", "units = '%s'", units).with("cam", plate);
    check(job.with("cam", "support = '%s'", bound / 2)).lacks("units");
    check(job.with("cam", "support = '%s'", past / 2)).warns("units").value(past).limit(bound);
  }

  @Test
  void theWarningNamesTheUnitsThatClearIt() {
    Toml metric = inQuarters(MOTION_CAM, "cycloidal", 3);
    Studied marked = Studied.of(metric.inInches());
    marked.warns("units").mentions("units = \"mm\"");
    assertThat(marked.analysis().passed()).isTrue();
    Studied.of(metric).lacks("units");

    Toml small = DISC.with("cam", "support = '1'; thickness = 0.5");
    Studied.of(small).warns("units").mentions("2.00 mm", "units = \"in\"");
    Studied.of(small.inInches()).lacks("units");
  }

  @ParameterizedTest
  @CsvSource({
    "mm, 12, 11.9, type = 'slider-crank'; crank = 2; coupler = %s",
    "in, 48, 48.1, type = 'slider-crank'; crank = 10; coupler = %s",
    "mm, 12, 11.9, type = 'four-bar'; crank = 3; coupler = 9; rocker = 8; ground = %s",
    "in, 48, 48.1, type = 'four-bar'; crank = 10; coupler = 40; ground = 45; rocker = %s"
  })
  void aLinkageIsJudgedByItsLongestLink(String units, double bound, double past, String links) {
    Toml job = Toml.MM.with("", "units = '%s'", units);
    Studied.of(job.with("linkage", links, bound)).lacks("units");
    Studied.of(job.with("linkage", links, past)).warns("units").measures(past, bound);
  }

  @ParameterizedTest
  @CsvSource({"mm, 250, 249", "in, 500, 501"})
  void aLoomIsJudgedByItsReed(String units, double bound, double past) {
    Toml job =
        Toml.MM
            .with("", "units = '%s'", units)
            .with("drive", "rpm = 100")
            .with("rapier", "law = 'cycloidal'; shed_entry = 60; gear_ratio = 10")
            .with("rapier", "wheel_diameter = 60; method = 'direct'")
            .with("rapier.linkage", "ground = 100; input = 36; input_start = 75")
            .with("rapier.linkage", "input_swing = 30; output_start = 45");
    Studied.of(job.with("rapier", "reed_width = %s", bound)).lacks("units");
    Studied.of(job.with("rapier", "reed_width = %s", past)).warns("units").measures(past, bound);
  }

  @Test
  void aSizeThatAFileStatesIsNoSignOfTheJobsUnits() {
    write("cam.dxf", Sketches.dxf(Sketches.circle("0", 0, 2)));
    Studied drawn = Studied.of(Sketches.job("cam.dxf").with("cam", "file_units = 'mm'"), folder);
    assertThat(drawn.analysis().checks()).noneMatch(check -> check.message().contains("unusually"));
  }
}
