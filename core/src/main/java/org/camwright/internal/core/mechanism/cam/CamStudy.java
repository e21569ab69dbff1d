package org.camwright.internal.core.mechanism.cam;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.Section;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Extremum;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.part.Groove;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.part.PartShape;
import org.camwright.internal.core.part.WallCheck;
import org.camwright.internal.core.report.Body;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.report.Sheet;
import org.camwright.internal.core.report.Study;
import org.camwright.internal.core.units.Criterion;
import org.camwright.internal.core.units.Limit;
import org.camwright.internal.core.units.Material;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.core.units.Units;

/** Measures and checks one cam, and makes a part of it. */
public final class CamStudy {
  private final String name;
  private final CamShape shape;
  private final CamCures cures;
  private final Cam cam;
  private final Curve outline;
  private final Optional<Groove> groove;
  private final Setting setting;
  private final Findings findings;
  private final Breadth breadth;
  private final Extremum tightest;
  private final Optional<Extremum> hollow;
  private final List<String> remarks = new ArrayList<>();

  /** Takes the name of a further cam, such as "conjugate", or an empty one for the main cam. */
  public CamStudy(String name, CamShape shape, CamCures cures, Setting setting) {
    this.shape = shape;
    this.cures = cures;
    this.outline = shape.edge();
    this.groove = shape.groove();
    this.name = name;
    this.cam = shape.cam();
    this.setting = setting;
    this.findings = new Findings(name.isEmpty() ? "profile" : name);
    this.breadth = cam.breadthRange();
    this.tightest = shape.tightest();
    this.hollow = shape.hollow();
    measure();
    check();
  }

  /** Returns the findings so far, for a mechanism to add its own. */
  public Findings findings() {
    return findings;
  }

  private boolean constantBreadth() {
    return breadth.variation() <= cam.blank().breadthVariation().value();
  }

  private void measure() {
    Section section = Section.of(cam.outline());
    findings.text("constant_breadth", "Is of constant breadth", constantBreadth() ? "yes" : "no");
    if (constantBreadth()) {
      findings.headline("breadth", "Constant breadth", breadth.nominal(), Quantity.LENGTH);
      findings.figure(
          "breadth_variation", "Breadth varies by", breadth.variation(), Quantity.LENGTH);
    } else {
      findings.figure(
          "breadth", "Breadth, middle of its range", breadth.nominal(), Quantity.LENGTH);
      if (cam.profile().isGivenByShape()) {
        findings.headline(
            "breadth_variation",
            "Breadth not constant, varies by",
            breadth.variation(),
            Quantity.LENGTH);
      } else {
        findings.figure(
            "breadth_variation", "Breadth varies by", breadth.variation(), Quantity.LENGTH);
      }
    }
    findings.headline(
        "min_radius",
        name.isEmpty() ? "Smallest radius" : "Smallest radius, " + name,
        tightest.value(),
        Quantity.LENGTH);
    hollow.ifPresent(
        found ->
            findings.figure(
                "min_concave_radius", "Tightest hollow", Math.abs(found.value()), Quantity.LENGTH));
    findings.figure("area", "Area within the outline", section.area(), Quantity.AREA);
    findings.figure("perimeter", "Perimeter", section.perimeter(), Quantity.LENGTH);
    findings.figure(
        "max_reach", "Greatest distance from the shaft", cam.reach().value(), Quantity.LENGTH);
    findings.point("shaft", "Shaft, in the profile's coordinates", cam.shaft());
    cam.profile().report(findings, setting);
  }

  private void check() {
    Units units = setting.units();
    Blank blank = cam.blank();
    add(ShapeChecks.undercut(shape, cures, units));
    ShapeChecks.minRadius(shape, cures, units).ifPresent(this::add);
    ShapeChecks.corners(cam, cures, units).ifPresent(this::add);
    shape
        .wall()
        .ifPresent(
            wall -> {
              findings.figure("min_wall", "Thinnest wall", wall.thickness(), Quantity.LENGTH);
              add(
                  WallCheck.judge(
                      wall,
                      blank.minWall(),
                      diameter ->
                          shape.thinnest(Hole.resized(cam.holes(), wall.hole().label(), diameter)),
                      () -> wallCure(wall),
                      units));
            });
    if (blank.holes().isEmpty()) {
      checkShaft(units);
    }
  }

  /**
   * Warns of a shaft that the job gives no bore, and that is not where the outline has room for
   * one.
   */
  private void checkShaft(Units units) {
    Criterion inside = shape.shaftCriterion();
    Optional<Hole.Round> drawn = Hole.widestBore(cam.profile().holes());
    boolean inBore =
        cam.holes().stream()
            .anyMatch(
                hole ->
                    hole.bore()
                        .map(bore -> bore.centre().length() < 10 * setting.tolerance())
                        .orElseGet(() -> hole.curve().nearest(Vec.ORIGIN).distance() < 0));
    if (drawn.isPresent() && !inBore) {
      Vec centre = drawn.get().centre();
      add(
          Check.of(
                  "shaft",
                  Status.WARN,
                  "the shaft, about which all motion and every file is worked out, is at "
                      + units.point(cam.shaft())
                      + ", the centre of no hole in the drawing: if the widest is the bore, set shaft = ["
                      + Decimals.trimmed(centre.x(), units.decimals() + 1)
                      + ", "
                      + Decimals.trimmed(centre.y(), units.decimals() + 1)
                      + "]")
              .marking(Vec.ORIGIN));
    } else if (!inside.holds()) {
      add(
          Check.of(
              "shaft",
              inside,
              "the shaft centre lies "
                  + units.length(-inside.value())
                  + " outside the cam: "
                  + (cam.profile().isGivenByShape()
                      ? "set shaft to a point inside it"
                      : "enlarge the cam")
                  + ", unless the cam sits on a crank"));
    }
  }

  private String wallCure(WallCheck.Wall wall) {
    if (wall.neighbour().isEmpty()) {
      return cures
          .forWall()
          .map(size -> size + " clears it")
          .orElse(
              groove.isPresent()
                  ? "move the hole, or enlarge the cam or its rim"
                  : cam.shaft().length() > 0
                      ? "move the shaft inwards, or enlarge the cam"
                      : "enlarge the cam");
    }
    return cam.profile().holes().isEmpty()
        ? "move them apart"
        : "move them apart. If they are one opening, as a bore and its keyway are, trim them into one contour in the drawing";
  }

  private void add(Check check) {
    findings.check(check.about(name));
  }

  /** Adds the {@code breadth} check, if the cam runs in a yoke or the job sets the limit. */
  public CamStudy inYoke(boolean yoke) {
    Limit limit = cam.blank().breadthVariation();
    if (yoke || limit.binding()) {
      add(breadth.check(limit.value(), setting.units()));
    }
    return this;
  }

  /** Adds a sentence to the drawing. */
  public CamStudy noting(String remark) {
    remarks.add(remark);
    return this;
  }

  public Study finish(Optional<Vec> quietSpot) {
    Blank blank = cam.blank();
    List<String> notes =
        new ArrayList<>(
            List.of(
                cam.profile().description() + ".",
                "Turns " + blank.rotation().label() + " as seen. Drawn at shaft angle 0."));
    if (constantBreadth() && groove.isEmpty()) {
      notes.add(
          "Constant breadth " + setting.units().length(breadth.nominal()) + " in every direction.");
    }
    notes.addAll(remarks);
    String title = name.isEmpty() ? "Cam" : "Conjugate cam";
    Part part =
        new Part(
            name,
            title,
            outline,
            cam.holes(),
            groove,
            blank.thickness(),
            blank.material().map(Material::label).orElse(""),
            true,
            quietSpot,
            notes);
    weigh(part);
    return new Study(title, findings, List.of(part), () -> sheet(part));
  }

  private void weigh(Part part) {
    Section section = part.section();
    double thickness = part.thickness().orElse(1);
    if (groove.isPresent()) {
      Groove track = groove.get();
      section =
          section.less(
              Section.of(track.outer())
                  .less(Section.of(track.inner()))
                  .times(track.depth() / thickness));
    }
    if (!(section.area() > 0)) {
      return;
    }
    findings.point("centre_of_mass", "Centre of mass, from the shaft", section.centroid());
    if (part.thickness().isPresent()) {
      double metre = setting.units().metres();
      double massPerArea = cam.blank().density() * thickness * metre * metre * metre;
      findings.figure(
          "mass",
          "Mass, at " + Quantity.DENSITY.show(cam.blank().density(), setting.units()),
          massPerArea * section.area(),
          Quantity.MASS);
      findings.figure(
          "inertia",
          "Inertia about the shaft",
          massPerArea * section.polarMoment() * metre * metre,
          Quantity.INERTIA);
    }
  }

  private Sheet sheet(Part part) {
    Body body =
        new Body(
            name,
            name.isEmpty() ? Body.Role.CAM : Body.Role.SECOND_CAM,
            PartShape.sketch(part),
            cam.rotation()::pose);
    return new Sheet(
        List.of(body), List.of(), ShapePlots.of(cam, hollow.isPresent(), constantBreadth()));
  }
}
