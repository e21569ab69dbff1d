package org.camwright.internal.cli.proof;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** [cam] with its holes, for the cams that are given by their shape. */
class CamKeysTest extends JobProof {
  private static final Toml REULEAUX = Toml.MM.with("cam", "type = 'reuleaux'");

  /** A harmonic of order n and size a adds π a² (1 - n²) / 2 to the area, by Hurwitz. */
  private void assertThreeLobes(Toml job, double cosine, double sine) {
    double size = hypot(cosine, sine);
    build(job.with("follower", "type = 'yoke'"), "csv")
        .gives("profile.constant_breadth", "yes")
        .gives("profile.breadth", 20)
        .gives("profile.perimeter", 20 * PI)
        .gives("profile.area", PI * (100 - 4 * size * size))
        .gives("profile.min_radius", 10 - 8 * size)
        .gives("profile.max_reach", 10 + size)
        .gives("follower.face_width", 6 * size)
        .plots("displacement_mm", at -> size + cosine * cos(3 * at) + sine * sin(3 * at));
  }

  @Test
  @Proves({"cam.type", "cam.support"})
  void aFormulaIsTheSupportFunction() {
    assertThreeLobes(DISC.with("cam", "support = '10 + 0.3cos(3t) - 0.4sin(3t)'"), 0.3, -0.4);
  }

  @Test
  @Proves("cam.fourier")
  void aFourierListIsOrderCosineAndSine() {
    assertThreeLobes(
        DISC.without("cam.support").with("cam", "fourier = [[0, 10, 0], [3, 0.3, 0.4]]"), 0.3, 0.4);
  }

  @Test
  @Proves({"cam.sides", "cam.breadth", "cam.corner_radius"})
  void aRoundedReuleauxPolygonIsTheParallelOfASharpOne() {
    double core = 20 - 2 * 1.5;
    double area = core * core / 2 * (PI - 5 * tan(PI / 10));
    double corner = core / (2 * cos(PI / 10));
    Outcome pentagon =
        build(REULEAUX.with("cam", "sides = 5; breadth = 20; corner_radius = 1.5"), "dxf")
            .gives("profile.breadth", 20)
            .gives("profile.min_radius", 1.5)
            .gives("profile.area", area + PI * core * 1.5 + PI * 1.5 * 1.5);
    pentagon
        .drawing()
        .liesBetween("PROFILE", 18.5 - corner, corner + 1.5)
        .hasVertex("PROFILE", new Xy(corner, 0).plus(Xy.polar(1.5, PI / 10)));
    assertThat(pentagon.drawing().vertices("PROFILE")).hasSize(10);
  }

  @Test
  @Proves("cam.corners")
  void cornersPlaceAReuleauxPolygon() {
    double height = 10 * sqrt(3);
    build(REULEAUX.with("cam", "corners = [[-8, -5], [12, -5], [2, %s]]", height - 5), "dxf")
        .gives("profile.breadth", 20)
        .gives("profile.area", 200 * (PI - sqrt(3)))
        .drawing()
        .hasVertex("PROFILE", new Xy(-8, -5))
        .hasVertex("PROFILE", new Xy(12, -5))
        .hasVertex("PROFILE", new Xy(2, height - 5));
  }

  @Test
  @Proves("cam.shaft")
  void theShaftIsTheOriginOfTheMotionAndOfTheFiles() {
    build(
            DISC.with("cam", "shaft = [3, -4]; bore = 2").with("follower", "type = 'flat'"),
            "csv,dxf")
        .gives("profile.shaft.0", 3)
        .gives("profile.shaft.1", -4)
        .gives("profile.max_reach", 15)
        .gives("profile.min_wall", 4)
        .gives("follower.stroke", 10)
        .plots("displacement_mm", at -> 5 - 3 * cos(at) + 4 * sin(at))
        .drawing()
        .spans("PROFILE", -13, -6, 7, 14)
        .hasHoles(2, Xy.ORIGIN);
  }

  @Test
  @Proves("cam.rotation")
  void aLobeOnTopComesToTheFollowerSoonerClockwise() {
    Toml lobeUp = TAPPET.with("cam", "support = '10 + 2*sin(t)'");
    build(lobeUp.with("cam", "rotation = 'ccw'"), "csv")
        .plots("displacement_mm", at -> 2 - 2 * sin(at));
    build(lobeUp, "csv").plots("displacement_mm", at -> 2 + 2 * sin(at));
  }

  @Test
  @Proves({"cam.bore", "cam.thickness", "cam.density"})
  void massAndInertiaAreThoseOfTheDiscLessItsBore() {
    double disc = 5000 * 0.003 * PI * 0.01 * 0.01;
    double plug = 5000 * 0.003 * PI * 0.004 * 0.004;
    double inertia = disc * (0.01 * 0.01 / 2 + 0.002 * 0.002) - plug * 0.004 * 0.004 / 2;
    build(ECCENTRIC.with("cam", "bore = 8; thickness = 3; density = 5000"), "dxf")
        .gives("profile.mass", disc - plug)
        .gives("profile.inertia", inertia, 1e-11)
        .gives("profile.centre_of_mass.0", 2 * disc / (disc - plug))
        .gives("profile.centre_of_mass.1", 0)
        .gives("profile.area", 100 * PI)
        .gives("profile.min_wall", 4)
        .drawing()
        .hasHoles(8, Xy.ORIGIN);
  }

  /** Handbooks differ by a per cent or two. */
  @Test
  @Proves("cam.material")
  void eachMaterialHasItsHandbookDensity() {
    Toml disc = DISC.with("cam", "thickness = 10");
    new TreeMap<>(
            Map.of(
                "steel",
                7850,
                "cast-iron",
                7200,
                "aluminium",
                2700,
                "bronze",
                8800,
                "brass",
                8500,
                "acetal",
                1410,
                "nylon",
                1140))
        .forEach(
            (material, density) ->
                check(disc.with("cam", "material = '%s'", material))
                    .gives("profile.mass", density * PI * 1e-6, 0.015 * density * PI * 1e-6));
    check(disc).gives("profile.mass", 7850 * PI * 1e-6);
  }

  @Test
  @Proves({"cam.keyway.width", "cam.keyway.depth", "cam.keyway.angle"})
  void aKeywaysFloorIsItsDepthBeyondTheBore() {
    Toml keyed = DISC.with("cam", "bore = 10").with("cam.keyway", "width = 6; depth = 1.5");
    Dxf turned =
        build(keyed.with("cam.keyway", "angle = 200"), "dxf")
            .gives("profile.min_wall", 10 - hypot(6.5, 3))
            .drawing();
    Dxf upright = build(keyed, "dxf").drawing();
    for (Xy corner : List.of(new Xy(4, 3), new Xy(6.5, 3), new Xy(6.5, -3), new Xy(4, -3))) {
      turned.hasVertex("HOLES", corner.turned(toRadians(200)));
      upright.hasVertex("HOLES", corner.turned(PI / 2));
    }
  }

  @Test
  @Proves({
    "cam.bolt_holes.count",
    "cam.bolt_holes.diameter",
    "cam.bolt_holes.circle",
    "cam.bolt_holes.angle"
  })
  void boltHolesStandEvenlyOnTheirCircle() {
    Toml bolted = DISC.with("cam.bolt_holes", "count = 3; diameter = 2; circle = 14");
    build(bolted.with("cam.bolt_holes", "angle = 90"), "dxf")
        .gives("profile.min_wall", 2)
        .drawing()
        .hasHoles(2, new Xy(0, 7), new Xy(-3.5 * sqrt(3), -3.5), new Xy(3.5 * sqrt(3), -3.5));
    build(bolted.with("cam.bolt_holes", "count = 2"), "dxf")
        .drawing()
        .hasHoles(2, new Xy(7, 0), new Xy(-7, 0));
  }
}
