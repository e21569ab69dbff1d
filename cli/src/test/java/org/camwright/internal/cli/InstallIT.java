package org.camwright.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.camwright.internal.cli.pipeline.Samples;
import org.camwright.internal.core.Tools;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The release archive and the launcher, as whole processes. */
@DisabledOnOs(OS.WINDOWS)
class InstallIT {
  @TempDir static Path folder;

  private static Path home;

  @BeforeAll
  static void unpack() throws IOException {
    Path place = Files.createDirectories(folder.resolve("a path with spaces"));
    String archive =
        Cli.names(Tools.root().resolve("cli/target")).stream()
            .filter(name -> name.endsWith("-dist.tar.gz"))
            .findFirst()
            .orElseThrow();
    assertThat(
            Tools.run(place, "tar", "xzf", Tools.root().resolve("cli/target").resolve(archive))
                .status())
        .isZero();
    home = place.resolve(Cli.names(place).get(0));
  }

  private static ProcessBuilder command(Path in, Object... words) {
    ProcessBuilder builder =
        new ProcessBuilder(Arrays.stream(words).map(String::valueOf).toList())
            .directory(in.toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "XDG_CACHE_HOME",
                folder.resolve("cache").toString(),
                "JAVA_HOME",
                System.getProperty("java.home"),
                "LC_ALL",
                "C"));
    return builder;
  }

  private static Path job() {
    return home.resolve("samples/three-lobe.toml");
  }

  @Test
  void runsThroughASymlinkFromAReadOnlyFolderAndWritesNothingThere(@TempDir Path work)
      throws IOException {
    Path link =
        Files.createSymbolicLink(work.resolve("cw"), work.relativize(home.resolve("camwright")));
    List<String> before = Cli.names(home);
    Files.setPosixFilePermissions(home, PosixFilePermissions.fromString("r-xr-xr-x"));
    Tools.Output build = Tools.run(command(work, link, "build", job()));
    Files.setPosixFilePermissions(home, PosixFilePermissions.fromString("rwxr-xr-x"));
    assertThat(build.text()).startsWith("Three-lobe cam: PASS").contains("52.24°");
    assertThat(Cli.names(work.resolve("out"))).hasSize(7);
    assertThat(Cli.names(home)).isEqualTo(before).contains("camwright.cmd", "LICENSE", "docs");
    assertThat(home.resolve("licences/pdfbox/META-INF/NOTICE")).exists();
  }

  @Test
  void runsWithNoCacheAndWithAFileNameThatIsNotAscii(@TempDir Path work) throws IOException {
    ProcessBuilder build =
        command(
            work,
            "sh",
            "-c",
            "name=$(printf '\\303\\247ift'); cp \"$1\" $name.toml && \"$0\" build $name.toml && test -s out/$name.nc",
            home.resolve("camwright"),
            job());
    build
        .environment()
        .put("XDG_CACHE_HOME", Files.writeString(work.resolve("a file"), "").toString());
    Tools.Output output = Tools.run(build);
    Tools.run(work, "sh", "-c", "rm -rf *");
    assertThat(output.status()).as(output.text()).isZero();
  }

  /** Runs a script in which $e is an accented letter, which this Java may be unable to pass. */
  private static Tools.Output inLocale(Path work, String setting, String script) {
    ProcessBuilder shell =
        command(
            work,
            "sh",
            "-c",
            "e=$(printf '\\303\\251'); (export "
                + setting
                + "; "
                + script
                + "); s=$?; rm -rf ./*; exit $s",
            home,
            Path.of(System.getProperty("java.home"), "bin/java"));
    shell.environment().keySet().removeIf(name -> name.matches("LANG|LC_.*"));
    return Tools.run(shell);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "LANG=xx_XX.UTF-8",
        "LC_ALL=xx_XX.UTF-8",
        "LC_CTYPE=UTF-8",
        "LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8"
      })
  void anAccentWorksInEveryPathThoughTheLocaleIsNotInstalled(String setting, @TempDir Path work) {
    Tools.Output build =
        inLocale(
            work,
            setting,
            """
            mkdir home$e work$e && cp "$0/camwright" "$0/camwright.jar" home$e && cd work$e &&
            cp "$0/samples/measured-cam.csv" $e.csv &&
            sed "s/measured-cam/$e/" "$0/samples/outline.toml" >job$e.toml &&
            XDG_CACHE_HOME=/dev/null ../home$e/camwright build job$e.toml -o out$e &&
            test -s out$e/job$e.dxf\
            """);
    assertThat(build.status()).as(build.text()).isZero();
    assertThat(build.text()).doesNotContain("locale");
  }

  @ParameterizedTest
  @EnabledOnOs(OS.LINUX)
  @ValueSource(
      strings = {
        "cp a.toml $e.toml; run check $e.toml",
        "run build a.toml -o $e",
        "mkdir $e; cp a.toml $e; cd $e; run build a.toml",
        "sed s/measured-cam/$e/ a.toml >b.toml; run check b.toml"
      })
  void theJarByItselfNamesTheLocaleAsTheCure(String script, @TempDir Path work) {
    Tools.Output refusal =
        inLocale(
            work,
            "LANG=xx_XX.UTF-8",
            """
            java=$1; run() { "$java" -jar "$0/camwright.jar" "$@"; }
            cp "$0/samples/outline.toml" a.toml; cp "$0/samples/measured-cam.csv" .
            """
                + script);
    assertThat(refusal.status()).as(refusal.text()).isEqualTo(2);
    assertThat(refusal.text()).contains("LC_ALL=C.UTF-8").doesNotContain("Exception");
  }

  @Test
  void everyJavaFrom17OnThisMachineWritesTheSameProgram(@TempDir Path work) throws IOException {
    Path own = Path.of(System.getProperty("java.home"));
    Set<String> programs = new HashSet<>();
    for (String name : Cli.names(own.getParent())) {
      Path java = own.resolveSibling(name);
      if (!Files.isSymbolicLink(java)
          && Files.exists(java.resolve("release"))
          && Files.readString(java.resolve("release"))
              .matches("(?s).*JAVA_VERSION=\"(1[7-9]|[2-9]\\d).*")) {
        ProcessBuilder build = command(work, home.resolve("camwright"), "build", job());
        build.environment().put("JAVA_HOME", java.toString());
        assertThat(Tools.run(build).text())
            .as(name)
            .startsWith("Three-lobe cam: PASS")
            .doesNotContain("WARNING");
        programs.add(Files.readString(work.resolve("out/three-lobe.nc")));
      }
    }
    assertThat(programs).hasSize(1);
  }

  @Test
  void everyLinkOfTheManualLeadsToAFileInTheArchive() throws IOException {
    List<Path> pages;
    try (Stream<Path> files = Files.walk(home)) {
      pages = files.filter(file -> file.toString().endsWith(".md")).toList();
    }
    assertThat(pages).contains(home.resolve("README.md"), home.resolve("docs/tables.md"));
    for (Path page : pages) {
      assertThat(Pattern.compile("]\\(([^)#:]+)[)#]").matcher(Files.readString(page)).results())
          .allSatisfy(link -> assertThat(page.resolveSibling(link.group(1))).exists());
    }
  }

  @Test
  void completionGoesOnAfterACommaInAListOfFormats() {
    assertThat(
            Tools.run(
                    home,
                    "bash",
                    "-c",
                    ". \"$0\"; COMP_WORDS=(camwright build --only dxf,n); COMP_CWORD=3; _camwright; echo \"${COMPREPLY[@]}\"",
                    home.resolve("completion/camwright.bash"))
                .text())
        .isEqualTo("dxf,nc\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"-XX:+UseG1GC", "-XX:TieredStopAtLevel=4", "-XX:-TieredCompilation", "-Xint"})
  void anotherCollectorOrCompilerMayBeChosen(String option, @TempDir Path work) {
    ProcessBuilder check = command(work, home.resolve("camwright"), "check", job());
    check.environment().put("CAMWRIGHT_OPTS", option);
    assertThat(Tools.run(check).text()).startsWith("Three-lobe cam: PASS");
  }

  @ParameterizedTest
  @ValueSource(strings = {"JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"})
  void optionsForEveryJavaProgramDoNotClashWithOurs(String variable, @TempDir Path work) {
    ProcessBuilder check = command(work, home.resolve("camwright"), "check", job());
    check.environment().put(variable, "-XX:+UseG1GC -XX:TieredStopAtLevel=4");
    assertThat(Tools.run(check).text()).contains("Three-lobe cam: PASS");
  }

  @Test
  void theJarRunsByItself(@TempDir Path work) {
    assertThat(
            Tools.run(
                    work,
                    Path.of(System.getProperty("java.home"), "bin/java"),
                    "-jar",
                    home.resolve("camwright.jar"),
                    "--version")
                .text())
        .matches("camwright \\d[\\d.]+, job format 1\n");
  }

  @Test
  void aDiskThatFillsLeavesTheEarlierBuildWhole(@TempDir Path work) throws IOException {
    Path job = Files.copy(job(), work.resolve("feed.toml"));
    Tools.run(command(work, home.resolve("camwright"), "build", job));
    String program = Files.readString(work.resolve("out/feed.nc"));
    String drawing = Files.readString(work.resolve("out/feed.dxf"));
    Files.writeString(job, Files.readString(job).replace("bore = 8", "bore = 9"));
    // No file may grow past 16 kB, so the DXF and the SVG are written and the PDF is not.
    Tools.Output full =
        Tools.run(
            command(
                work,
                "sh",
                "-c",
                "ulimit -f 32; exec \"$0\" build feed.toml",
                home.resolve("camwright")));
    assertThat(full.status()).as(full.text()).isEqualTo(3);
    assertThat(Cli.names(work.resolve("out"))).hasSize(7);
    assertThat(work.resolve("out/feed.nc")).hasContent(program);
    assertThat(work.resolve("out/feed.dxf")).hasContent(drawing);
  }

  @Test
  void aKillWhileWritingNeverMixesOldAndNew(@TempDir Path work)
      throws IOException, InterruptedException {
    Path job = Files.copy(job(), work.resolve("feed.toml"));
    Cli.run("build", job, "-o", work.resolve("old"));
    Files.writeString(job, Files.readString(job).replace("+ 23", "+ 24"));
    Cli.run("build", job, "-o", work.resolve("new"));
    Path out = Files.createDirectories(work.resolve("out"));
    for (int drafts : new int[] {1, 3, 6}) {
      for (String name : Cli.allNames(out)) {
        Files.delete(out.resolve(name));
      }
      for (String name : Cli.allNames(work.resolve("old"))) {
        Files.copy(work.resolve("old").resolve(name), out.resolve(name));
      }
      Process build = command(work, home.resolve("camwright"), "build", job).start();
      while (build.isAlive()
          && Cli.names(out).stream().filter(name -> name.endsWith(".partial")).count() < drafts) {
        Thread.onSpinWait();
      }
      build.destroyForcibly().waitFor();
      Set<String> ages = new HashSet<>();
      for (String name : Cli.names(out).stream().filter(name -> !name.startsWith(".")).toList()) {
        ages.add(
            Files.mismatch(out.resolve(name), work.resolve("old").resolve(name)) < 0
                ? "old"
                : Files.mismatch(out.resolve(name), work.resolve("new").resolve(name)) < 0
                    ? "new"
                    : "broken");
      }
      assertThat(ages).doesNotContain("broken").hasSizeLessThan(2);
      assertThat(Cli.run("build", job, "-o", out).status()).isZero();
      assertThat(Cli.allNames(out)).isEqualTo(Cli.allNames(work.resolve("new")));
    }
  }

  @Test
  void aBuildWaitsForAnotherProcessAndLeavesItsDrafts(@TempDir Path work)
      throws IOException, InterruptedException {
    Path out = Files.createDirectories(work.resolve("out"));
    Path draft = Files.writeString(out.resolve(".camwright-0123456789abcdef.partial"), "G0");
    Path lock = out.resolve(".camwright.lock");
    Process waiting;
    try (FileChannel held =
        FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      held.lock();
      waiting = command(work, home.resolve("camwright"), "build", job()).start();
      // This build starts later, so the other has had the time to finish.
      Tools.run(
          command(
              work,
              home.resolve("camwright"),
              "build",
              job(),
              job().resolveSibling("roller.toml"),
              "-o",
              "free"));
      assertThat(Cli.allNames(out))
          .containsExactly(draft.getFileName().toString(), ".camwright.lock");
      Files.delete(lock);
    }
    assertThat(waiting.waitFor()).isZero();
    assertThat(Cli.names(out)).hasSize(7);
  }

  @Test
  void theLauncherOfACloneBuildsOnlyWhenTheSourceHasChanged(@TempDir Path clone)
      throws IOException {
    for (String file :
        List.of("pom.xml", "core/pom.xml", "core/src/main/Source.java", "samples/a.toml")) {
      Files.writeString(
          Files.createDirectories(clone.resolve(file).getParent())
              .resolve(Path.of(file).getFileName()),
          "");
    }
    Files.copy(
        home.resolve("camwright"), clone.resolve("camwright"), StandardCopyOption.COPY_ATTRIBUTES);
    // This stands in for Maven, and hands over the jar that the real one has just made.
    Path maven =
        Files.writeString(
            Files.createDirectories(clone.resolve("bin")).resolve("mvn"),
            "#!/bin/sh\nmkdir -p cli/target && cp '"
                + home.resolve("camwright.jar")
                + "' cli/target\n");
    Files.setPosixFilePermissions(maven, PosixFilePermissions.fromString("rwxr-xr-x"));
    ProcessBuilder version = command(clone, "./camwright", "--version");
    version
        .environment()
        .merge("PATH", maven.getParent().toString(), (path, first) -> first + ":" + path);
    assertThat(Tools.run(version).text()).contains("building", "job format 1");
    assertThat(Tools.run(version).text()).doesNotContain("building");
    Files.setLastModifiedTime(
        clone.resolve("core/src/main/Source.java"), FileTime.from(Instant.now()));
    assertThat(Tools.run(version).text()).contains("building");
  }

  @Test
  void completionKnowsEveryCommandOptionAndKind() throws IOException {
    Path script = home.resolve("completion/camwright.bash");
    for (String name : List.of("check", "build", "verify", "new", "studio", "schema")) {
      assertThat(script)
          .content()
          .contains(
              Pattern.compile("--\\w+")
                  .matcher(Cli.run(name, "--help").out())
                  .results()
                  .map(found -> found.group())
                  .toList())
          .contains(Samples.NAMES);
    }
    assertThat(
            Tools.run(
                    home,
                    "bash",
                    "-c",
                    ". \"$0\"; COMP_WORDS=(camwright build a.toml --fo); COMP_CWORD=3; _camwright; echo \"${COMPREPLY[@]}\"",
                    script)
                .text())
        .isEqualTo("--force\n");
  }
}
