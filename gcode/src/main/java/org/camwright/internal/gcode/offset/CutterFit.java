package org.camwright.internal.gcode.offset;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.camwright.internal.core.curve.Curve;
import org.camwright.internal.core.curve.Piece;
import org.camwright.internal.core.geometry.Vec;
import org.camwright.internal.core.job.Setting;
import org.camwright.internal.core.job.Units;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Extremes;
import org.camwright.internal.core.math.Extremum;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.math.Span;
import org.camwright.internal.core.part.Groove;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.report.Quantity;
import org.camwright.internal.core.report.Status;

/** The {@code cutter-fit} check: whether a cutter reaches every part of every wall. */
public final class CutterFit {
  private static final String ID = "cutter-fit";

  /** What is left on a wall, and where. */
  private record Miss(double stock, Vec place, boolean corner) {}

  private final Machining machining;
  private final Setting setting;
  private final Units units;
  private final Set<String> rounded = new LinkedHashSet<>();

  private CutterFit(Machining machining, Setting setting) {
    this.machining = machining;
    this.setting = setting;
    this.units = setting.units();
  }

  /**
   * Adds the check, and the radius that is left in inside corners. Returns whether the cutter fits.
   */
  public static boolean check(Part part, Machining machining, Setting setting, Findings findings) {
    CutterFit fit = new CutterFit(machining, setting);
    List<Wall> walls = new ArrayList<>();
    part.holes().forEach(hole -> walls.add(Wall.hole(hole)));
    part.groove().ifPresent(groove -> walls.addAll(Wall.groove(groove)));
    walls.add(Wall.outline(part, machining.roundCorners()));
    Optional<Check> fault = part.groove().flatMap(fit::grooveFault);
    for (int i = 0; i < walls.size() && fault.isEmpty(); i++) {
      fault = fit.fault(walls.get(i));
    }
    String corners =
        fit.rounded.isEmpty()
            ? ""
            : ", and leaves a radius of "
                + fit.units.length(machining.radius())
                + " in the inside corners of the "
                + String.join(" and the ", fit.rounded);
    findings.check(
        fault
            .orElse(Check.of(ID, Status.PASS, fit.cutter() + " reaches every wall" + corners))
            .about(part.name()));
    if (fault.isEmpty() && !fit.rounded.isEmpty()) {
      findings.figure(
          "corner_radius", "Radius left in inside corners", machining.radius(), Quantity.LENGTH);
    }
    return fault.isEmpty();
  }

  private String cutter() {
    return "the "
        + units.atLeast(machining.diameter())
        + (machining.isBeam() ? " kerf" : " cutter");
  }

  private Check tooLarge(String what, double largest) {
    return Check.of(
            ID,
            Status.FAIL,
            cutter()
                + " "
                + what
                + ": a "
                + (machining.isBeam() ? "kerf" : "tool_diameter")
                + " of "
                + units.atMost(largest)
                + " or less fits")
        .measured(machining.diameter(), largest);
  }

  private Optional<Check> grooveFault(Groove groove) {
    if (machining.isBeam()) {
      return Optional.of(
          Check.of(
              ID,
              Status.FAIL,
              "a beam cuts right through, and cannot make a groove: set process = \"mill\""));
    }
    return groove.width() < machining.diameter()
        ? Optional.of(tooLarge("is wider than the groove", groove.width()))
        : Optional.empty();
  }

  private Optional<Check> fault(Wall wall) {
    double radius = machining.radius();
    if (wall.bore().isPresent()) {
      Piece.Round bore = wall.bore().get();
      return bore.radius() > radius - setting.tolerance() / 2
          ? Optional.empty()
          : Optional.of(
              tooLarge(
                      "is "
                          + units.length(2 * (radius - bore.radius()))
                          + " too wide for the "
                          + wall.label()
                          + " at "
                          + units.point(bore.centre()),
                      2 * bore.radius())
                  .marking(bore.centre()));
    }
    Optional<Miss> found = miss(wall, radius);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    Miss miss = found.get();
    String leaves =
        (miss.stock < Double.POSITIVE_INFINITY
                ? "leaves "
                    + units.length(miss.stock)
                    + " in "
                    + (miss.corner ? "an inside corner" : "a hollow")
                    + " of the "
                : "does not go into the ")
            + wall.label()
            + " at "
            + units.point(miss.place);
    double fits = 0;
    double tooBig = radius;
    while (!miss.corner && tooBig - fits > Math.max(radius / 50_000, setting.tolerance() / 10)) {
      double middle = (fits + tooBig) / 2;
      if (miss(wall, middle).filter(any -> !any.corner).isEmpty()) {
        fits = middle;
      } else {
        tooBig = middle;
      }
    }
    Check check =
        miss.corner
            ? Check.of(
                    ID,
                    Status.FAIL,
                    cutter()
                        + " "
                        + leaves
                        + ": round that corner in the design, or accept the cutter's radius with inside_corners = \"round\"")
                .measured(miss.stock, setting.tolerance())
            : tooLarge(leaves, 2 * fits);
    return Optional.of(check.at(miss.place.angle()).marking(miss.place));
  }

  /** Returns the worst place that a cutter of that radius cannot make. */
  private Optional<Miss> miss(Wall wall, double radius) {
    List<Loop> loops = wall.loops(radius, setting.tolerance());
    if (loops.isEmpty()) {
      return Optional.of(new Miss(Double.POSITIVE_INFINITY, wall.curve().bounds().centre(), false));
    }
    Miss worst = null;
    for (Loop loop : loops) {
      for (Loop.Skip skip : loop.skips()) {
        Miss miss = assess(wall, skip, radius);
        boolean slight = miss.corner && miss.stock <= setting.tolerance() / 20;
        if (miss.corner && !slight && wall.cornersMayRound()) {
          rounded.add(wall.label());
        } else if (!slight
            && (worst == null
                || (worst.corner == miss.corner ? miss.stock > worst.stock : worst.corner))) {
          worst = miss;
        }
      }
    }
    return Optional.ofNullable(worst);
  }

  /**
   * Measures what a skip leaves. It is a corner's doing if it holds one, and is no deeper than a
   * plain corner of that angle leaves.
   */
  private Miss assess(Wall wall, Loop.Skip skip, double radius) {
    Curve curve = wall.curve();
    List<Span> spans = new ArrayList<>();
    double sharpest = 0;
    for (int index = (int) skip.from(); index < skip.to(); index++) {
      Piece piece = curve.pieces().get(index % curve.pieces().size());
      spans.add(
          new Span(Math.max(index, skip.from()), Math.min(index + 1, skip.to()), piece.cells()));
      if (piece instanceof Piece.Round round
          && round.isCorner()
          && (round.sweep() < 0) == wall.outside()) {
        sharpest = Math.max(sharpest, Math.abs(round.sweep()));
      }
    }
    Extremum far = Extremes.max(t -> curve.at(t).point().distance(skip.centre()), new Grid(spans));
    double turn = Angles.signed(curve.at(skip.to()).normal() - curve.at(skip.from()).normal());
    // Several corners together count as a square one at most: more than that is a slot.
    double plainCorner =
        radius * (1 / Math.cos(Math.min(Math.abs(turn), Math.max(sharpest, Math.PI / 2)) / 2) - 1);
    double stock = Math.max(0, far.value() - radius);
    return new Miss(
        stock,
        curve.at(far.at()).point(),
        stock < setting.tolerance() / 1000
            || (sharpest > 0 && stock <= 1.25 * plainCorner + setting.tolerance()));
  }
}
