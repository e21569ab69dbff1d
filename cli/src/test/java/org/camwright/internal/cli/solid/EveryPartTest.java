package org.camwright.internal.cli.solid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.camwright.internal.cli.Cli;
import org.camwright.internal.core.Tools;
import org.camwright.internal.core.math.Vec;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Builds every kind of part in both units, and has one run of FreeCAD measure them all. */
class EveryPartTest {
  private static final String NAME = "Bob's ğ\\N'), #1=(<&\"; /* 𝛑";
  private static final String FAILED = "[cam]; type = 'support'; thickness = 5; support = ";

  @TempDir static Path folder;
  private static JsonNode measured;

  @BeforeAll
  static void buildAll() throws IOException {
    for (Size size : Size.values()) {
      Files.createDirectories(folder.resolve(size.name()));
      for (Map.Entry<String, String> drawing : Shapes.DRAWINGS.entrySet()) {
        Files.writeString(file(size, drawing.getKey()), size.text(drawing.getValue()));
      }
      for (Map.Entry<String, String> job : Shapes.JOBS.entrySet()) {
        build(size, job.getKey(), size.job(job.getValue()), 0);
      }
    }
    String named = "name = '''" + NAME + "'''\n" + Size.MM.job(FAILED + "'9'");
    build(Size.MM, "named", named, 0);
    build(Size.MM, "undercut", Size.MM.job(FAILED + "'25 + 4*cos(3*t)'"), 1);
    build(Size.MM, "notched", Size.MM.job(FAILED + "'10'; shaft = [10, 0]; bore = 20"), 1);
  }

  private static void build(Size size, String name, String job, int status) throws IOException {
    Path path = Files.writeString(file(size, name + ".toml"), job);
    Cli build = Cli.run("build", path, "-o", path.getParent(), "--only=step,stl,3mf", "--force");
    assertThat(build.status()).as(build.out() + build.err()).isEqualTo(status);
  }

  private static Path file(Size size, String name) {
    return folder.resolve(size.name()).resolve(name);
  }

  private static JsonNode measured(Size size, String name) throws IOException {
    if (measured == null) {
      Path freecad = Tools.find("freecadcmd", "freecad-python3");
      try (InputStream script = EveryPartTest.class.getResourceAsStream("measure.py")) {
        Files.write(folder.resolve("measure.py"), script.readAllBytes());
      }
      ProcessBuilder run = new ProcessBuilder(freecad.toString(), "measure.py");
      run.environment().put("HOME", folder.toString());
      String said = Tools.run(run.directory(folder.toFile())).text();
      assertThat(folder.resolve("measured.json")).as(said).exists();
      measured = new ObjectMapper().readTree(folder.resolve("measured.json").toFile());
    }
    return measured.get(size.name() + "/" + name + ".step");
  }

  /** Returns the one part of a file, which must be one valid solid that needed no mending. */
  private static JsonNode solid(Size size, String name) throws IOException {
    JsonNode parts = measured(size, name).get("parts");
    assertThat(parts).hasSize(1);
    assertThat(parts.get(0).get("solids").asInt()).isOne();
    assertThat(parts.get(0).get("valid").asBoolean()).isTrue();
    assertThat(parts.get(0).get("tolerance").asDouble()).isLessThan(1e-6);
    return parts.get(0);
  }

  /** Returns points in the plane, in the lengths of a job's braces. */
  private static List<Vec> points(Size size, JsonNode list) {
    List<Vec> points = new ArrayList<>();
    list.forEach(point -> points.add(point(size, point)));
    return points;
  }

  private static Vec point(Size size, JsonNode point) {
    return new Vec(point.get(0).asDouble(), point.get(1).asDouble()).times(1 / size.millimetres());
  }

  static Stream<Arguments> parts() {
    return Arrays.stream(Size.values())
        .flatMap(size -> Shapes.all().stream().map(shape -> Arguments.of(size, shape)));
  }

  @ParameterizedTest
  @MethodSource("parts")
  void isOneSolidOfAFewFacesWithItsVolume(Size size, Shapes.Shape shape) throws IOException {
    JsonNode solid = solid(size, shape.file());
    // FreeCAD integrates a spline's face by a fixed rule, which is the greater error there.
    assertThat(solid.get("volume").asDouble() / Math.pow(size.millimetres(), 3))
        .isCloseTo(shape.volume(), withinPercentage(shape.splines() > 0 ? 5e-3 : 1e-6));
    assertThat(Stream.of("Plane", "Cylinder", "SurfaceOfExtrusion").map(kind -> faces(solid, kind)))
        .containsExactly(shape.planes(), shape.cylinders(), shape.splines());
    assertThat(solid.get("back").asDouble()).isCloseTo(0, within(1e-6));
  }

  private static int faces(JsonNode solid, String kind) {
    return (int)
        solid.get("faces").valueStream().filter(face -> face.asText().equals(kind)).count();
  }

  @ParameterizedTest
  @MethodSource("parts")
  void usesEachEdgeOnceEachWay(Size size, Shapes.Shape shape) throws IOException {
    assertThat(new StepText(Files.readString(file(size, shape.file() + ".step"))).closedShells())
        .isOne();
  }

  @ParameterizedTest
  @MethodSource("parts")
  void isAWatertightMeshInMillimetres(Size size, Shapes.Shape shape) throws IOException {
    for (Triangles mesh :
        List.of(
            Triangles.ofStl(file(size, shape.file() + ".stl")),
            Triangles.of3mf(file(size, shape.file() + ".3mf")))) {
      assertThat(mesh.isWatertight()).isTrue();
      assertThat(mesh.volume())
          .isCloseTo(
              shape.volume() * Math.pow(size.millimetres(), 3), within(0.002 * mesh.wallArea()));
    }
  }

  @ParameterizedTest
  @EnumSource(Size.class)
  void aSplineKeepsToTheExactCurve(Size size) throws IOException {
    assertThat(points(size, solid(size, "dwell").get("splines")))
        .hasSize(400)
        .allMatch(at -> Math.abs(Lobes.distance(at.x(), at.y())) < 0.0003);
  }

  @ParameterizedTest
  @EnumSource(Size.class)
  void aGrooveOpensToTheFront(Size size) throws IOException {
    assertThat(solid(size, "groove").get("centroid").get(2).asDouble() / size.millimetres())
        .isLessThan(6.9);
  }

  /** Returns an assembly's part, which must lie between two levels with arcs about the points. */
  private static JsonNode placed(
      Size size, String job, String title, double back, double front, Vec... centres)
      throws IOException {
    JsonNode part =
        measured(size, job + "-assembly")
            .get("parts")
            .valueStream()
            .filter(found -> found.get("label").asText().equals(title + " - " + job))
            .findFirst()
            .orElseThrow();
    assertThat(part.get("valid").asBoolean()).isTrue();
    assertThat(part.get("back").asDouble() / size.millimetres()).isCloseTo(back, within(1e-5));
    assertThat(part.get("front").asDouble() / size.millimetres()).isCloseTo(front, within(1e-5));
    for (Vec centre : centres) {
      assertThat(points(size, part.get("centres"))).anyMatch(at -> at.distance(centre) < 1e-6);
    }
    return part;
  }

  @ParameterizedTest
  @EnumSource(Size.class)
  void aYokeStandsRoundItsCamWithHalfItsClearanceOnEachSide(Size size) throws IOException {
    for (String job : List.of("keyed", "fork", "dwell")) {
      JsonNode assembly = measured(size, job + "-assembly");
      placed(size, job, "Cam", 0, 6);
      assertThat(assembly.get("overlaps")).singleElement().matches(both -> both.asDouble() == 0);
      assertThat(assembly.get("gaps").get(0).asDouble() / size.millimetres())
          .isCloseTo(0.05, within(0.0003));
    }
    // The cam reaches from x = -17 to 33.
    assertThat(
            point(size, placed(size, "keyed", "Yoke", 1, 5).get("centroid"))
                .distance(new Vec(8, 0)))
        .isLessThan(1e-6);
    placed(size, "fork", "Yoke", 0, 6, new Vec(100, 0));
    Vec pin =
        points(size, placed(size, "dwell", "Rocker", 7, 12, new Vec(120, 0)).get("centres"))
            .stream()
            .filter(centre -> centre.y() > 1)
            .findFirst()
            .orElseThrow();
    placed(size, "dwell", "Yoke", 0, 6, pin);
  }

  @ParameterizedTest
  @EnumSource(Size.class)
  void linksMeetAtTheirPinsInLayersOfTheirOwn(Size size) throws IOException {
    placed(size, "pair", "Conjugate cam", -7, -1, Vec.ORIGIN);
    placed(size, "slider", "Crank", 0, 5, Vec.ORIGIN, new Vec(50, 0));
    placed(size, "slider", "Coupler", 6, 11, new Vec(50, 0), new Vec(170, 50));
    // Pin B is 600 from (300, 0), and 700 from (800, 0).
    Vec a = new Vec(300, 0);
    Vec b = new Vec(420, Math.sqrt(600 * 600 - 120 * 120));
    Vec pivot = new Vec(800, 0);
    placed(size, "bars", "Crank", 0, 5, Vec.ORIGIN, a);
    placed(size, "bars", "Coupler", 6, 11, a, b);
    placed(size, "bars", "Rocker", 12, 17, pivot, b);
    double first = thickness("bars-crank-counterweight", 50);
    double second = thickness("bars-rocker-counterweight", 100);
    JsonNode crank = placed(size, "bars", "Crank counterweight", -1 - first, -1, Vec.ORIGIN);
    JsonNode rocker = placed(size, "bars", "Rocker counterweight", 18, 18 + second, pivot);
    assertThat(point(size, crank.get("centroid")).distance(new Vec(-50, 0))).isLessThan(1e-5);
    assertThat(point(size, rocker.get("centroid")).distance(pivot.towards(b, -100 / 700.0)))
        .isLessThan(1e-5);
    placed(size, "bars", "Crank idler flywheel", -22 - first, -2 - first, new Vec(-150, 0));
    placed(size, "bars", "Rocker idler flywheel", 19 + second, 39 + second, new Vec(675, 0));
    assertThat(new StepText(Files.readString(file(size, "bars-assembly.step"))).closedShells())
        .isEqualTo(7);
  }

  private static double thickness(String weight, double radius) {
    return Shapes.all().stream()
            .filter(shape -> shape.file().equals(weight))
            .findFirst()
            .orElseThrow()
            .volume()
        / (Math.PI * radius * radius);
  }

  @Test
  void aNameStaysText() throws IOException {
    assertThat(Triangles.elements(Triangles.model(file(Size.MM, "named.3mf")), "object"))
        .singleElement()
        .matches(object -> object.getAttribute("name").equals("Cam - " + NAME));
    assertThat(file(Size.MM, "named.step"))
        .content()
        .contains("PRODUCT('Cam - Bob''s \\X2\\011F\\X0\\\\\\N", "\\X4\\0001D6D1\\X0\\'");
    assertThat(solid(Size.MM, "named").get("label").asText())
        .startsWith("Cam - Bob's ğ\\N'), #1=(<&\"; /* ");
  }

  @Test
  void aFailedDesignIsWhatWouldBeLeftOfIt() throws IOException {
    for (String name : List.of("undercut", "notched")) {
      assertThat(Triangles.ofStl(file(Size.MM, name + ".stl")).isWatertight()).isTrue();
      assertThat(solid(Size.MM, name).get("label").asText()).startsWith("NOT FOR MANUFACTURE");
    }
    // A disc, less its lens with an equal one that stands on its edge.
    assertThat(solid(Size.MM, "notched").get("volume").asDouble())
        .isCloseTo(5 * 100 * (Math.PI / 3 + Math.sqrt(3) / 2), within(0.6));
  }
}
