package org.camwright.internal.input.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.UnsoundDesign;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.outline.Joiner;
import org.camwright.internal.core.geometry.outline.PointFit;
import org.camwright.internal.core.geometry.outline.Ring;
import org.camwright.internal.core.geometry.outline.Stroke;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.profile.OutlineProfile;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.CheckId;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.report.outline.FitReport;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.TextFile;

/**
 * Picks the cam out of a drawing, with the contours inside it as holes. Where more than one reading
 * is likely, it lists the candidates and picks none.
 *
 * @param file the drawing's name, for messages
 * @param contour the candidate's number, counted from the largest
 * @param layer the layer that the outline is on, or empty
 * @param gap the widest gap that is closed
 * @param smooth whether to take a polygon's vertices as points on a curve; if the job does not say,
 *     that is done where it changes nothing
 */
public record DrawnOutline(
    String file,
    OptionalInt contour,
    String layer,
    double gap,
    boolean withHoles,
    Optional<Boolean> smooth,
    PointFit fit,
    double tolerance,
    Units units) {
  private static final int MOST_LISTED = 12;
  private static final int MOST_RINGS = 2000;
  private static final int DENSE = 500;

  /** Takes a drawing in the job's units. */
  public OutlineProfile of(Sketch sketch, String description, Findings findings)
      throws UnsoundDesign, BadInput {
    List<Stroke> strokes = sketch.strokes();
    Set<String> skipped = sketch.skipped();
    for (Stroke stroke : strokes) {
      if (!stroke.sketch().stream().allMatch(point -> point.length() < 1e7)) {
        throw new UnsoundDesign(
            "something on layer "
                + TextFile.quoted(stroke.layer())
                + " lies too far away, or has no usable shape. Remove it, or check the units");
      }
    }
    Joiner.Joined all = Joiner.join(strokes, gap, tolerance);
    List<Ring> rings =
        layer.isEmpty() ? all.rings() : Joiner.join(onLayer(strokes), gap, tolerance).rings();
    if (rings.isEmpty()) {
      throw new UnsoundDesign(
          (strokes.isEmpty()
                  ? "the drawing has no lines, arcs or splines"
                  : "the drawing's lines close no contour")
              + (skipped.isEmpty()
                  ? ""
                  : ", and its " + String.join(", ", skipped) + " are not read")
              + ". Draw the cam's edge as one closed, continuous line in model space");
    }
    if (all.rings().size() > MOST_RINGS) {
      throw new UnsoundDesign(
          "the drawing has more than the limit of "
              + MOST_RINGS
              + " closed contours. Save the cam alone");
    }
    Ring outline = pick(rings);
    List<Ring> inside =
        withHoles ? all.rings().stream().filter(outline::holds).toList() : List.of();
    List<Ring> holes = outermost(inside);
    double widest = closedGap(outline, "the contour is open", "");
    for (Ring hole : holes) {
      widest =
          Math.max(
              widest,
              closedGap(
                  hole,
                  "a contour inside the cam is open",
                  ", or set holes = false. If it is a keyway, trim the bore's circle and join the two"));
    }
    findings.figure("holes", "Holes read", holes.size(), Quantity.COUNT);
    findings.figure("max_gap", "Widest gap that was closed", widest, Quantity.LENGTH);
    List<String> doubts = new ArrayList<>();
    if (widest > 2 * tolerance) {
      doubts.add("gaps of up to " + units.length(widest) + " were closed");
    }
    if (all.loose() > 0) {
      doubts.add(all.loose() + " loose lines that close nothing were left out");
    }
    if (inside.size() > holes.size()) {
      doubts.add(
          (inside.size() - holes.size())
              + " contours inside holes were left out, and the holes go right through");
    }
    if (outline.isBranched() || holes.stream().anyMatch(Ring::isBranched)) {
      doubts.add("where lines branch, the outermost way was taken");
    }
    if (outline.isRectangle() && !holes.isEmpty() && contour.isEmpty()) {
      doubts.add("a rectangle was taken as the part (if it is a frame, set contour = 2)");
    }
    if (!skipped.isEmpty()) {
      doubts.add("its " + String.join(", ", skipped) + " were left out");
    }
    sketch.doubts().forEach(doubt -> doubts.add(doubt.words(units)));
    findings.check(
        Check.of(
            CheckId.OUTLINE,
            Status.warnUnless(doubts.isEmpty()),
            doubts.isEmpty()
                ? "the drawing was read whole"
                : "in the drawing, "
                    + String.join("; ", doubts)
                    + ": compare the PDF with what you meant"));
    if (smooth.orElse(false) && !outline.isStraight()) {
      throw new UnsoundDesign(
          "smooth = true is for an outline of short straight lines, and this one has curves of its own. Remove the key");
    }
    Curve curve =
        smooth.orElse(false)
            ? new FitReport(fit, findings).curve(outline.vertices())
            : exact(outline, findings);
    List<Hole> openings = new ArrayList<>();
    for (Ring hole : holes) {
      openings.add(OutlineProfile.hole(hole.curve(tolerance, units), tolerance));
    }
    return new OutlineProfile(curve, openings, description);
  }

  /**
   * Returns the ring as drawn; or the curve that it stands for, if it is so many short lines that
   * the two agree within a quarter of the tolerance.
   */
  private Curve exact(Ring outline, Findings findings) throws UnsoundDesign {
    List<Vec> vertices = outline.vertices();
    if (smooth.isEmpty() && vertices.size() >= DENSE && outline.isStraight()) {
      Findings fitted = new Findings("outline");
      try {
        Curve curve = new FitReport(fit, fitted).curve(vertices);
        if (IntStream.range(0, 2 * vertices.size())
            .allMatch(
                i ->
                    Math.abs(
                            curve
                                .nearest(
                                    vertices
                                        .get(i / 2)
                                        .towards(
                                            vertices.get((i / 2 + 1) % vertices.size()),
                                            i % 2 / 2.0))
                                .distance())
                        <= tolerance / 4)) {
          findings.include(fitted);
          return curve;
        }
      } catch (UnsoundDesign e) {
        // Then it is no sampled curve, and is judged as the polygon that it is.
      }
    }
    return outline.curve(tolerance, units);
  }

  private List<Stroke> onLayer(List<Stroke> strokes) throws UnsoundDesign {
    List<Stroke> found =
        strokes.stream().filter(stroke -> stroke.layer().equalsIgnoreCase(layer)).toList();
    if (found.isEmpty()) {
      throw new UnsoundDesign(
          "nothing is drawn on the layer "
              + TextFile.quoted(layer)
              + ". Set layer to one of "
              + strokes.stream()
                  .map(Stroke::layer)
                  .distinct()
                  .limit(20)
                  .map(TextFile::quoted)
                  .collect(Collectors.joining(", ")));
    }
    return found;
  }

  private static List<Ring> outermost(List<Ring> largestFirst) {
    List<Ring> outer = new ArrayList<>();
    largestFirst.stream()
        .filter(ring -> outer.stream().noneMatch(other -> other.holds(ring)))
        .forEach(outer::add);
    return outer;
  }

  /**
   * A rectangle is taken for a frame if it has a title block, a layer of its own, or the size and
   * shape of a sheet of paper.
   */
  private boolean looksLikeFrame(Ring ring, Ring largestInside) {
    Box box = ring.bounds();
    double longer = Math.max(box.width(), box.height());
    double ratio = longer / Math.min(box.width(), box.height());
    boolean paper = ratio > 1.25 && ratio < 1.62 && longer > units.fromMillimetres(180);
    boolean ownLayer =
        !ring.layer().equals(largestInside.layer())
            && !largestInside.layer().toLowerCase(Locale.ROOT).contains("hole");
    return ring.isRectangle() && (ring.isBranched() || ownLayer || paper);
  }

  private Ring pick(List<Ring> rings) throws BadInput {
    if (contour.isPresent() && contour.getAsInt() <= rings.size()) {
      return rings.get(contour.getAsInt() - 1);
    }
    Ring largest = rings.get(0);
    List<Ring> inside = rings.stream().filter(largest::holds).toList();
    // Stray lines beside the part may look like an open contour, but a small one is no rival to it.
    boolean alone =
        rings.stream()
            .skip(1)
            .allMatch(
                ring ->
                    largest.holds(ring)
                        || (ring.gaps().get(0).size() > gap && ring.area() < largest.area() / 10));
    boolean framed =
        !inside.isEmpty()
            && (looksLikeFrame(largest, inside.get(0)) || outermost(inside).size() < inside.size());
    if (contour.isEmpty() && alone && !framed) {
      return largest;
    }
    StringBuilder list =
        new StringBuilder(
            contour.isPresent()
                ? "there is no contour " + contour.getAsInt()
                : alone
                    ? "the outermost contour may be a frame round the cam"
                    : "the drawing has several parts");
    list.append(
        ". In the job's [cam], pick one with contour = <number>, or with layer = \"<name>\":");
    for (int i = 0; i < Math.min(rings.size(), MOST_LISTED); i++) {
      Ring ring = rings.get(i);
      Box box = ring.bounds();
      int around = i - 1;
      while (around >= 0 && !rings.get(around).holds(ring)) {
        around--;
      }
      list.append(
          "\n    contour = "
              + (i + 1)
              + ": "
              + Decimals.significant(box.width(), 4)
              + " x "
              + Decimals.significant(box.height(), 4)
              + " "
              + units.symbol()
              + " about "
              + units.point(box.centre())
              + (ring.layer().isEmpty() ? "" : ", layer " + TextFile.quoted(ring.layer()))
              + (around < 0 ? "" : ", inside " + (around + 1))
              + (ring.gaps().get(0).size() > gap ? ", open" : ""));
    }
    throw BadInput.unsettled(
        file,
        0,
        list
            + (rings.size() > MOST_LISTED
                ? "\n    and " + (rings.size() - MOST_LISTED) + " smaller ones"
                : ""));
  }

  /** Returns a ring's widest gap, if it is one that may be closed. */
  private double closedGap(Ring ring, String fault, String otherCure) throws BadInput {
    List<Ring.Gap> gaps = ring.gaps();
    Ring.Gap widest = gaps.get(0);
    if (widest.size() > gap) {
      long others = gaps.stream().filter(other -> other.size() > gap).count() - 1;
      throw BadInput.unsettled(
          file,
          0,
          fault
              + ": there is a gap of "
              + units.length(widest.size())
              + " from "
              + units.point(widest.from())
              + " to "
              + units.point(widest.to())
              + (others > 0 ? ", and " + others + " smaller" : "")
              + ". Close it in the drawing, or accept it with max_gap = "
              + Decimals.trimmed(
                  Decimals.up(1.001 * widest.size(), units.decimals()), units.decimals())
              + otherCure);
    }
    return widest.size();
  }
}
