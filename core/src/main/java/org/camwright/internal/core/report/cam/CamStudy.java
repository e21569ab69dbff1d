package org.camwright.internal.core.report.cam;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.geometry.curve.Section;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Extremum;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.Inertia;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.mechanism.cam.Blank;
import org.camwright.internal.core.mechanism.cam.Breadth;
import org.camwright.internal.core.mechanism.cam.Cam;
import org.camwright.internal.core.mechanism.cam.CamShape;
import org.camwright.internal.core.mechanism.cam.Rotation;
import org.camwright.internal.core.part.Features;
import org.camwright.internal.core.part.Groove;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.part.PartId;
import org.camwright.internal.core.part.PartShape;
import org.camwright.internal.core.part.Walls;
import org.camwright.internal.core.report.Body;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.CheckId;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.report.Measure;
import org.camwright.internal.core.report.Result;
import org.camwright.internal.core.report.Sheet;
import org.camwright.internal.core.report.Study;
import org.camwright.internal.core.report.UsualSize;
import org.camwright.internal.core.report.WallChecks;
import org.camwright.internal.core.units.Criterion;
import org.camwright.internal.core.units.Limit;
import org.camwright.internal.core.units.Material;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.core.units.Units;

/** Measures and checks one cam, and makes a part of it. */
public final class CamStudy {
  private final PartId id;
  private final CamShape shape;
  private final CamCures cures;
  private final Cam cam;

  private final Optional<Groove> groove;
  private final Setting setting;
  private final Findings findings;
  private final Breadth breadth;
  private final Extremum tightest;
  private final Optional<Extremum> hollow;

  public CamStudy(PartId id, CamShape shape, CamCures cures, Setting setting) {
    this(id, shape, cures, new Findings("outline"), setting);
  }

  /** Takes what was assumed and measured in reading the cam's outline. */
  public CamStudy(PartId id, CamShape shape, CamCures cures, Findings reading, Setting setting) {
    this.shape = shape;
    this.cures = cures;

    this.groove = shape.groove();
    this.id = id;
    this.cam = shape.cam();
    this.setting = setting;
    this.findings = new Findings(id.isMain() ? "profile" : id.word());
    this.breadth = cam.breadthRange();
    this.tightest = shape.tightest();
    this.hollow = shape.hollow();
    measure();
    findings.include(reading);
    check();
  }

  /** Returns the findings so far, for a mechanism to add its own. */
  public Findings findings() {
    return findings;
  }

  private void measure() {
    Section section = Section.of(cam.outline());
    findings.text(
        "constant_breadth", "Is of constant breadth", shape.hasConstantBreadth() ? "yes" : "no");
    if (shape.hasConstantBreadth()) {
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
        id.qualify("Smallest radius of curvature", ", "),
        tightest.value(),
        Quantity.LENGTH);
    hollow.ifPresent(
        found ->
            findings.figure(
                "min_concave_radius",
                "Smallest radius of curvature in a hollow",
                Math.abs(found.value()),
                Quantity.LENGTH));
    findings.figure("area", "Area within the outline", section.area(), Quantity.AREA);
    findings.figure("perimeter", "Perimeter", section.perimeter(), Quantity.LENGTH);
    findings.figure(
        "max_reach",
        groove.isPresent()
            ? "Inner wall's greatest distance from the shaft"
            : "Greatest distance from the shaft",
        cam.reach().value(),
        Quantity.LENGTH);
    findings.point(
        "shaft",
        "Shaft, in the profile's coordinates",
        cam.shaft(),
        id.isMain() ? Result.Role.SHAFT : Result.Role.PLAIN);
    cam.profile()
        .cornersMoved()
        .ifPresent(
            moved ->
                findings.figure(
                    "corners_moved",
                    "Corners moved to equal the diagonals",
                    moved,
                    Quantity.LENGTH));
    cam.profile()
        .halfTurn()
        .ifPresent(
            lift ->
                findings.check(
                    ProgramChecks.overshoot(lift.program(), lift.angular(), setting.units())));
  }

  private void check() {
    Units units = setting.units();
    Blank blank = cam.blank();
    if (id.isMain() && !cam.profile().isSizedByFile()) {
      UsualSize.CAM.doubt(breadth.nominal(), blank.thickness(), units).ifPresent(this::add);
    }
    add(ShapeChecks.undercut(shape, cures, units));
    ShapeChecks.minRadius(shape, cures, units).ifPresent(this::add);
    ShapeChecks.corners(shape, cures, units).ifPresent(this::add);
    shape
        .wall()
        .ifPresent(
            wall -> {
              findings.figure("min_wall", "Thinnest wall", wall.thickness(), Quantity.LENGTH);
              add(
                  WallChecks.judge(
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
    Optional<Hole.Round> drawn = shape.missedBore(setting.tolerance());
    if (drawn.isPresent()) {
      Vec centre = drawn.get().centre();
      add(
          Check.of(
                  CheckId.SHAFT,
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
              CheckId.SHAFT,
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

  private String wallCure(Walls.Wall wall) {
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
    findings.check(check.about(id));
  }

  /** Adds the {@code breadth} check, if the cam runs in a yoke or the job sets the limit. */
  public CamStudy inYoke(boolean yoke) {
    Limit limit = cam.blank().breadthVariation();
    if (yoke || limit.binding()) {
      add(ShapeChecks.breadth(breadth, limit.value(), setting.units()));
    }
    return this;
  }

  public Study finish(Optional<Vec> entryMark) {
    Blank blank = cam.blank();
    List<String> notes =
        new ArrayList<>(
            List.of(
                cam.profile().origin().accept(new OriginWords()) + ".",
                "Turns " + blank.rotation().label() + " as seen. Drawn at shaft angle 0."));
    if (shape.hasConstantBreadth() && groove.isEmpty()) {
      notes.add(
          "Constant breadth " + setting.units().length(breadth.nominal()) + " in every direction.");
    }

    Part part =
        new Part(
            id,
            shape.edge(),
            cam.holes(),
            groove,
            blank.thickness(),
            blank.material().map(Material::label).orElse(""),
            true,
            entryMark,
            notes,
            Features.ofCam(
                blank.rotation() == Rotation.CW
                    ? Features.Turning.CLOCKWISE
                    : Features.Turning.ANTICLOCKWISE,
                cam.holes()));
    weigh(part);
    return new Study(id.title(), findings, List.of(part), () -> sheet(part))
        .of(cam)
        .measuring(
            () ->
                id.isMain()
                    ? List.of(new Measure.Turning(cam.rotation(), part.outline().reach().value()))
                    : List.of());
  }

  private void weigh(Part part) {
    Section section = shape.section();
    if (!(section.area() > 0)) {
      return;
    }
    findings.point("centre_of_mass", "Centre of mass, from the shaft", section.centroid());
    if (part.thickness().isPresent()) {
      Inertia inertia =
          Inertia.of(
              section, part.thickness().getAsDouble(), cam.blank().density(), setting.units());
      findings.figure(
          "mass",
          "Mass, at " + Quantity.DENSITY.show(cam.blank().density(), setting.units()),
          inertia.mass(),
          Quantity.MASS);
      findings.figure("inertia", "Inertia about the shaft", inertia.aboutJoint(), Quantity.INERTIA);
    }
  }

  private Sheet sheet(Part part) {
    Body body =
        new Body(
            Optional.of(id),
            id.isMain() ? Body.Role.CAM : Body.Role.SECOND_CAM,
            PartShape.sketch(part),
            cam.rotation()::pose);
    return new Sheet(
        List.of(body),
        List.of(),
        ShapePlots.of(cam, hollow.isPresent(), shape.hasConstantBreadth()));
  }
}
