package org.camwright.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Locale;
import org.camwright.internal.cli.pipeline.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildTest {
  private static final List<String> ALL =
      List.of("feed.csv", "feed.dxf", "feed.json", "feed.nc", "feed.pdf", "feed.step", "feed.svg");

  @TempDir Path folder;

  private Path job(String name, String sample, String... replacements) throws IOException {
    String text = Samples.text(sample);
    for (int i = 0; i < replacements.length; i += 2) {
      text = text.replace(replacements[i], replacements[i + 1]);
    }
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private Path feed(String... replacements) throws IOException {
    return job("feed.toml", "three-lobe", replacements);
  }

  private Path out() {
    return folder.resolve("out");
  }

  @Test
  void writesEveryFileAndAShortSummary() throws IOException {
    Cli build = Cli.run("build", feed(), "-o", out());
    assertThat(build.status()).isZero();
    assertThat(Cli.names(out())).isEqualTo(ALL);
    assertThat(build.out().lines()).hasSizeBetween(5, 7);
    assertThat(build.out()).contains("PASS", "stroke 30.021 mm", "feed.nc");
    assertThat(Files.readString(out().resolve("feed.json")))
        .isEqualTo(Cli.run("check", feed(), "--json").out());
  }

  @Test
  void theBytesAreTheSameInAnyLocale() throws IOException {
    Cli.run("build", feed(), "-o", folder.resolve("plain"));
    Locale before = Locale.getDefault();
    try {
      for (String tag : List.of("tr-TR", "de-DE", "ar-EG-u-nu-arab")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(Cli.run("build", feed(), "-o", out()).status()).isZero();
        for (String name : ALL) {
          assertThat(out().resolve(name))
              .hasSameBinaryContentAs(folder.resolve("plain").resolve(name));
        }
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aFailedDesignLeavesNoMachineFileUnlessForcedAndThenMarked() throws IOException {
    Cli.run("build", feed(), "-o", out());
    assertThat(Cli.run("build", feed("4*cos", "9*cos"), "-o", out()).status()).isEqualTo(1);
    assertThat(Cli.names(out())).containsExactly("feed.json", "feed.pdf");
    assertThat(Cli.run("build", feed("4*cos", "9*cos"), "-o", out(), "--force").status())
        .isEqualTo(1);
    for (String name : List.of("feed.nc", "feed.dxf", "feed.svg")) {
      assertThat(out().resolve(name)).content().contains("NOT FOR MANUFACTURE");
    }
  }

  @Test
  void aProgramThatFailsItsMeasurementIsNotWritten() throws IOException {
    Cli build =
        Cli.run(
            "build",
            feed("plunge = 100", "footer = [\"G0 X-20.0 Y0.0\", \"G1 Z-1.0\"]"),
            "-o",
            out());
    assertThat(build.out()).contains("FAIL gouge");
    assertThat(Cli.names(out())).containsExactly("feed.json", "feed.pdf");
  }

  @Test
  void onlyKeepsTheFilesThatAreStillTrue() throws IOException {
    Cli.run("build", feed(), "-o", out());
    Cli.run("build", feed(), "-o", out(), "--only", "PNG");
    assertThat(Cli.names(out())).hasSize(ALL.size() + 1);
    assertThat(
            Cli.run("build", feed("bore = 8", "bore = 9"), "-o", out(), "--only", "dxf,svg").out())
        .contains("Removed, as out of date");
    assertThat(Cli.names(out())).containsExactly("feed.csv", "feed.dxf", "feed.svg");
  }

  @Test
  void noLineEndsWithinTheNameOfAFileOrAFolder() throws IOException {
    String stem = "feed cam of the left hand side of line 2";
    Path into = folder.resolve("parts for the shop ".repeat(5).strip());
    String[] names = {stem + ".dxf", stem + ".svg", stem + ".nc", stem + ".step"};
    Path job = job(stem + ".toml", "three-lobe");
    assertThat(Cli.run("build", job, "-o", into, "--only", "dxf,svg,nc,step").out())
        .contains("  Wrote in " + into + ":")
        .contains(names);
    job(stem + ".toml", "three-lobe", "bore = 8", "bore = 9");
    assertThat(Cli.run("build", job, "-o", into, "--only", "json").out())
        .contains("Removed, as out of date:")
        .contains(names);
  }

  @Test
  void aPartThatIsGoneTakesItsFilesButAnotherJobsStay() throws IOException {
    Cli.run(
        "build", job("feed.toml", "conjugate"), job("feed-yoke.toml", "three-lobe"), "-o", out());
    assertThat(Cli.names(out())).contains("feed-conjugate.nc");
    Cli.run("build", feed(), "-o", out());
    assertThat(Cli.names(out()))
        .doesNotContain("feed-conjugate.nc", "feed-conjugate.dxf")
        .contains("feed-yoke.nc");
  }

  @Test
  void aFaultInWritingLeavesTheOldFilesAsTheyWere() throws IOException {
    Cli.run("build", feed(), "-o", out());
    String old = Files.readString(out().resolve("feed.nc"));
    Files.delete(out().resolve("feed.json"));
    Files.createDirectories(out().resolve("feed.json/in the way"));
    Cli build = Cli.run("build", feed("bore = 8", "bore = 9"), "-o", out());
    assertThat(build.status()).isEqualTo(3);
    assertThat(build.err()).startsWith("camwright: cannot write to").doesNotContain("\tat ");
    assertThat(Cli.names(out())).isEqualTo(ALL);
    assertThat(out().resolve("feed.nc")).hasContent(old);
    assertThat(Cli.run("build", feed(), "-o", out().resolve("feed.nc")).status()).isEqualTo(3);
  }

  @Test
  void theDraftsOfAKilledBuildGoWithTheNext() throws IOException {
    Files.writeString(Files.createDirectories(out()).resolve(".feed.nc.1f.partial"), "G0");
    Files.writeString(out().resolve(".camwright-0123456789abcdef.partial"), "G0");
    Files.writeString(out().resolve(".camwright.lock"), "");
    Path download = Files.writeString(out().resolve(".feed.nc.mine.partial"), "G0");
    Cli.run("build", feed(), "-o", out());
    Files.delete(download);
    assertThat(Cli.names(out())).isEqualTo(ALL);
  }

  @Test
  void aBuildNeverWritesOverItsOwnInput() throws IOException {
    Path points = Files.write(folder.resolve("cam.csv"), Samples.file(Samples.POINTS));
    FileTime written = Files.getLastModifiedTime(points);
    Cli build =
        Cli.run("build", job("cam.toml", "outline", Samples.POINTS, "cam.csv"), "-o", folder);
    assertThat(build.status()).isEqualTo(2);
    assertThat(Files.getLastModifiedTime(points)).isEqualTo(written);
    assertThat(Cli.names(folder)).containsExactly("cam.csv", "cam.toml");
  }

  @Test
  void aBatchGoesOnPastBadJobsAndSumsUp() throws IOException {
    Cli batch =
        Cli.run(
            "build",
            job("a.toml", "three-lobe", "bore", "boor"),
            job("b.toml", "three-lobe", "bore = 8", "bore = 30"),
            feed(),
            "-o",
            out());
    assertThat(batch.status()).isEqualTo(2);
    assertThat(batch.out())
        .containsSubsequence(
            "[1/3]",
            "NOT BUILT",
            "[2/3]",
            "FAIL bore-wall",
            "[3/3]",
            "3 jobs: 1 built, 1 failed a check, 1 with wrong input");
    assertThat(Cli.names(out())).containsAll(ALL).contains("b.pdf").doesNotContain("b.nc");
  }

  @Test
  void aBatchNamesTheWarningsOfEachJobWhetherItPassesOrFails() throws IOException {
    Path passes = job("a.toml", "laser");
    Path fails = job("b.toml", "knife", "bore = 10", "bore = 60");
    Path clean = job("c.toml", "conjugate");
    assertThat(Cli.run("build", passes, fails, clean, "-o", out(), "--only", "json").out())
        .containsPattern("a.toml: Sheet cam: PASS, 1 warning\\R  Warnings: hold-down\\R\\[2/3]")
        .containsPattern(
            "(?s)FAIL bore-wall: .*\\R  Warnings: sharp-corner, velocity-jump\\R\\[3/3]")
        .containsPattern("c.toml: Conjugate pair: PASS\\R3 jobs: 2 built, 1 failed a check");
  }

  @Test
  void twoJobsThatWouldWriteOneFileAreRefused() throws IOException {
    assertThat(Cli.run("build", feed(), job("other/FEED.toml", "roller"), "-o", out()).err())
        .contains("the same file");
    assertThat(
            Cli.run(
                    "build",
                    job("pair.toml", "conjugate"),
                    job("pair-conjugate.toml", "roller"),
                    "-o",
                    out())
                .status())
        .isEqualTo(2);
    assertThat(out()).doesNotExist();
  }

  @Test
  void verifyMeasuresOurProgramAndCatchesAnotherCutter() throws IOException {
    Cli.run("build", feed(), "-o", out());
    assertThat(Cli.run("verify", feed(), out().resolve("feed.nc")).status()).isZero();
    Cli larger =
        Cli.run(
            "verify",
            feed("tool_diameter = 6", "tool_diameter = 6.2"),
            out().resolve("feed.nc"),
            "--json",
            "--plot",
            folder.resolve("cut.svg"));
    assertThat(larger.status()).isEqualTo(1);
    assertThat(larger.number("cut.max_gouge")).isCloseTo(0.1, within(0.002));
    assertThat(folder.resolve("cut.svg"))
        .content()
        .contains("Error, magnified")
        .containsPattern("(?s)FAIL\\s+gouge.*into the outline.*PASS\\s+controller");
    assertThat(
            Cli.run(
                    "verify",
                    feed(),
                    Files.writeString(folder.resolve("drill.nc"), "G21\nG87 X0 Y0 Z-6 R1\n"))
                .err())
        .contains("drill.nc:2: G87");
  }

  @Test
  void newWritesAStarterAndNeverOverAFile() throws IOException {
    Path job = folder.resolve("mine.toml");
    assertThat(Cli.run("new", "outline", job).status()).isZero();
    assertThat(Cli.run("check", job).status()).isZero();
    assertThat(Cli.run("new", "roller", job).status()).isEqualTo(2);
    assertThat(job).content().contains("outline");
    assertThat(Cli.run("new", "rollr").err()).contains("Did you mean \"roller\"");
  }

  @Test
  void newQuotesANameThatAShellWouldSplit() {
    Path job = folder.resolve("feed cam (2).toml");
    assertThat(Cli.run("new", "roller", job).out()).contains("camwright build \"" + job + '"');
  }

  @Test
  void wrongArgumentsAndMissingFilesAreInputErrors() {
    assertThat(Cli.run().status()).isEqualTo(2);
    assertThat(Cli.run("build", "x.toml", "--only", "stl").status()).isEqualTo(2);
    assertThat(Cli.run("check", folder.resolve("absent.toml")))
        .matches(
            run -> run.status() == 2 && run.err().contains("no such file") && run.out().isEmpty());
    assertThat(Cli.run("--help").out()).contains("check", "build", "verify", "new", "studio");
  }

  @Test
  void theShaftIsLookedForInADrawnKeyedBore() throws IOException {
    Files.writeString(
        folder.resolve("cam.svg"),
        "<svg width='100mm' viewBox='-50 -50 100 100' fill='none' stroke='black'><circle r='40'/><circle cx='20' r='3'/><path d='M-13 -4A5 5 0 1 0 -7 -4V-7H-13Z'/></svg>");
    assertThat(Cli.run("check", folder.resolve("cam.svg")).err())
        .contains("the shaft is taken to be at (-10, 0)");
    String job = "format = 1\nunits = 'mm'\n[cam]\ntype = 'outline'\nfile = 'cam.svg'\n";
    assertThat(Cli.run("check", Files.writeString(folder.resolve("a.toml"), job), "--json").out())
        .contains("set shaft = [-10, 0]");
    assertThat(
            Cli.run("check", Files.writeString(folder.resolve("b.toml"), job + "shaft = [-10, 0]"))
                .out())
        .doesNotContain("warn");
  }
}
