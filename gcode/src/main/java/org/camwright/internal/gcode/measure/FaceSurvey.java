package org.camwright.internal.gcode.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.BoxTree;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.CurvePoint;
import org.camwright.internal.core.geometry.curve.Foot;
import org.camwright.internal.core.geometry.curve.Piece;
import org.camwright.internal.core.machining.Cut;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.math.Extremes;
import org.camwright.internal.core.math.Extremum;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.math.Span;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.gcode.read.Move;

/**
 * Measures one wall from its own side: for every point of the exact curve, how near the edge of a
 * tool comes. Past the point is a gouge, and short of it is stock left.
 */
final class FaceSurvey {
  /** Cells along the wall for each move beside it, whose error has at most three lobes. */
  private static final int CELLS_A_MOVE = 6;

  /**
   * A cutter that is nearer to a wall than its radius by less than this share of the tolerance only
   * touches it. Less would take rounding for a corner; more would miss slight corners.
   */
  private static final double TOUCHING = 1e-5;

  private final Face face;
  private final Curve curve;
  private final List<Move> cuts;
  private final Swath anyDepth;
  private final Machining machining;
  private final double radius;
  private final double tolerance;
  private final Units units;
  private final Grid grid;
  private final List<Piece.Round> insideCorners = new ArrayList<>();
  private final BoxTree cornerTree;

  FaceSurvey(Face face, List<Move> cuts, Swath anyDepth, Machining machining, Setting setting) {
    this.face = face;
    this.curve = face.curve();
    this.cuts = cuts;
    this.anyDepth = anyDepth;
    this.machining = machining;
    this.radius = machining.radius();
    this.tolerance = setting.tolerance();
    this.units = setting.units();
    curve.corners().stream()
        .filter(corner -> face.cornersMayRound() && corner.sweep() * face.side() < 0)
        .forEach(insideCorners::add);
    face.keywayCorners().forEach(at -> insideCorners.add(new Piece.Round(at, 0, 0, Math.PI / 2)));
    this.cornerTree =
        new BoxTree(insideCorners.stream().map(corner -> Box.around(corner.centre())).toList());
    this.grid = grid();
  }

  /** Returns the curve's own grid, split further wherever a move near it ends. */
  private Grid grid() {
    Box near = curve.bounds();
    List<Double> breaks = new ArrayList<>();
    for (Swath.Stroke stroke : anyDepth.strokes()) {
      Vec end = stroke.path().end();
      if (near.distance(end) <= 2 * stroke.radius()) {
        Foot foot = curve.nearest(end);
        if (Math.abs(face.side() * foot.distance() - stroke.radius())
            < Math.max(stroke.radius() / 10, 10 * tolerance)) {
          breaks.add(foot.parameter());
        }
      }
    }
    for (int i = 1; i <= curve.pieces().size(); i++) {
      breaks.add((double) i);
    }
    breaks.sort(null);
    List<Span> spans = new ArrayList<>();
    double from = 0;
    for (double to : breaks) {
      if (to - from > Tolerances.NEGLIGIBLE) {
        spans.add(
            new Span(
                from,
                to,
                Math.max(
                    CELLS_A_MOVE,
                    (int) Math.ceil((to - from) * curve.pieces().get((int) from).cells()))));
      }
      from = to;
    }
    return new Grid(spans);
  }

  Finding gouge() {
    Extremum nearest = Extremes.min(t -> anyDepth.clearance(curve.at(t).point()), grid);
    Vec place = curve.at(nearest.at()).point();
    return nearest.value() < 0
        ? new Finding(-nearest.value(), place, anyDepth.lineNear(place), "the " + face.label())
        : Finding.NOTHING;
  }

  /** Takes the path at each height that is asked for, and the tabs that stand on this wall. */
  Finding stockLeft(DoubleFunction<Swath> below, Standing standing) {
    Swath atDepth = below.apply(tolerance - face.depth());
    List<Span> tabs = tabs(atDepth, standing);
    Finding left =
        stockLeft(atDepth, t -> tabs.stream().noneMatch(tab -> t >= tab.from() && t <= tab.to()));
    if (!tabs.isEmpty() && machining.machine().mill().isPresent()) {
      left =
          left.worse(
              stockLeft(
                  below.apply(tolerance + machining.tabHeight(face.depth()) - face.depth()),
                  t -> true));
    }
    if (left.amount() <= tolerance) {
      return left;
    }
    // Where the cutter comes to the wall but not to its foot, the stock is a floor, not a skin.
    Optional<Pass> lowest =
        passesNear(left.place(), Math.max(tolerance, Math.min(left.amount(), radius) / 2)).stream()
            .reduce((first, later) -> later.z <= first.z ? later : first);
    double reached = lowest.map(pass -> -pass.z).orElse(0.0);
    if (lowest.isEmpty() && anyDepth.clearance(left.place()) > 2 * radius) {
      return new Finding(
          Math.min(left.amount(), face.depth()),
          left.place(),
          0,
          "the " + face.label() + ", which is not cut");
    }
    if (lowest.isPresent()
        && face.depth() - reached > tolerance
        && machining.machine().mill().isPresent()) {
      return new Finding(
          Math.min(left.amount(), face.depth() - reached),
          left.place(),
          lowest.get().line,
          "the " + face.label() + ", which is cut only " + units.length(reached) + " deep");
    }
    return Double.isFinite(left.amount())
        ? left
        : new Finding(
            face.depth(),
            left.place(),
            anyDepth.lineNear(left.place()),
            "the " + face.label() + ", which is not cut through");
  }

  private Finding stockLeft(Swath swath, DoublePredicate counts) {
    Extremum furthest = Extremes.max(t -> counts.test(t) ? error(swath, t) : Double.NaN, grid);
    Vec place = curve.at(furthest.at()).point();
    return furthest.value() > 0
        ? new Finding(furthest.value(), place, swath.lineNear(place), "the " + face.label())
        : Finding.NOTHING;
  }

  /**
   * Returns the stock at a point, negative for a gouge; or NaN in an inside corner that no cutter
   * of this size reaches.
   */
  private double error(Swath swath, double parameter) {
    CurvePoint here = curve.at(parameter);
    BoxTree.Nearest corner =
        cornerTree.nearest(
            here.point(), index -> insideCorners.get(index).centre().distance(here.point()));
    if (corner.index() >= 0
        && corner.distance()
            < radius
                * Math.max(
                    3, 1.3 * Math.tan(Math.abs(insideCorners.get(corner.index()).sweep()) / 2))
        && face.room(here.point().plus(here.outward().times(face.side() * radius)))
            < radius - tolerance * TOUCHING) {
      return Double.NaN;
    }
    return swath.clearance(here.point());
  }

  /**
   * Returns the uncut stretches, if they are no more and no longer than the job's tabs; otherwise
   * none.
   */
  private List<Span> tabs(Swath atDepth, Standing standing) {
    if (face.tabs() == 0) {
      return List.of();
    }
    double[] nodes = grid.nodes();
    double longest = 2 * (machining.holding().tabWidth() + machining.diameter());
    // Stock grows with the square of the distance past a move's end, so a tab begins this far
    // before it shows.
    double fringe = 2 * Math.sqrt(2 * radius * tolerance);
    List<Span> tabs = new ArrayList<>();
    for (int i = 0; i < nodes.length; i++) {
      int first = i;
      double length = 0;
      // A tab may lie across an inside corner, where nothing is measured.
      boolean uncut = false;
      for (; i < nodes.length; i++) {
        double error = error(atDepth, nodes[i]);
        // At a coarse tolerance, a narrow tab may show no stock at any node.
        if (error <= tolerance && !standing.covers(nodes[i])) {
          break;
        }
        length += i > first && error > tolerance ? gap(nodes, i - 1, i) : 0;
        uncut |= !Double.isNaN(error);
      }
      if (length > longest) {
        return List.of();
      }
      if (uncut) {
        int from = Math.max(0, first - 1);
        while (from > 0 && gap(nodes, from, first) < fringe) {
          from--;
        }
        int to = Math.min(nodes.length - 1, i);
        while (to < nodes.length - 1 && gap(nodes, i - 1, to) < fringe) {
          to++;
        }
        tabs.add(new Span(nodes[from], nodes[to], 1));
      }
    }
    boolean wraps =
        tabs.size() > 1
            && tabs.get(0).from() == nodes[0]
            && tabs.get(tabs.size() - 1).to() == nodes[nodes.length - 1];
    return tabs.size() - (wraps ? 1 : 0) <= face.tabs() ? tabs : List.of();
  }

  private double gap(double[] nodes, int a, int b) {
    return curve.at(nodes[a]).point().distance(curve.at(nodes[b]).point());
  }

  /** The height down to which a move that passes a point has its full width. */
  private record Pass(double z, int line, boolean drilled) {}

  /** Returns the passes whose edge comes within a distance of a point, as they are cut. */
  private List<Pass> passesNear(Vec point, double distance) {
    List<Pass> passes = new ArrayList<>();
    for (Move move : cuts) {
      if (move.path().distance(point) - move.bit().radius() <= distance) {
        double tip =
            move.path().length() == 0 ? move.lowest() : move.heightAt(move.path().nearest(point));
        passes.add(
            new Pass(
                Math.min(0, tip + move.bit().nose()), move.line(), !move.bit().cutsSideways()));
      }
    }
    return passes;
  }

  /**
   * Returns the deepest single cut beside the wall, looked for at a dozen places. A pass that is
   * left out shows here, and so does finishing that comes before its roughing.
   */
  Finding deepestCut(Standing standing) {
    Finding deepest = Finding.NOTHING;
    for (int i = 0; i < 12; i++) {
      double parameter = (i + 0.37) * curve.pieces().size() / 12;
      // On a tab, the end of a finishing pass may be within reach when that of roughing is not.
      if (standing.covers(parameter)) {
        continue;
      }
      CurvePoint here = curve.at(parameter);
      // The same is true in an inside corner, where the cutter cannot stand beside the wall.
      if (face.room(here.point().plus(here.outward().times(face.side() * radius)))
          < radius - tolerance) {
        continue;
      }
      List<Pass> passes =
          passesNear(
              here.point().plus(here.outward().times(face.side() * radius)),
              machining.machine().stockToLeave() - radius / 2);
      // A drill takes its whole depth at once, and leaves little for what follows it.
      if (passes.stream().anyMatch(Pass::drilled)) {
        continue;
      }
      double above = 0;
      for (Pass pass : passes) {
        deepest =
            deepest.worse(
                new Finding(above - pass.z, here.point(), pass.line, "the " + face.label()));
        above = Math.min(above, pass.z);
      }
    }
    return deepest;
  }

  /** Returns the error all the way round, for a picture. */
  List<Cut.Deviation> deviations() {
    List<Cut.Deviation> deviations = new ArrayList<>();
    double[] nodes = grid.nodes();
    for (int i = 0; i < nodes.length; i += 1 + nodes.length / 4000) {
      CurvePoint here = curve.at(nodes[i]);
      double error = error(anyDepth, nodes[i]);
      deviations.add(
          new Cut.Deviation(
              here.point(),
              here.outward().times(face.side()),
              Double.isNaN(error) ? 0 : Math.min(error, 1e6)));
    }
    return deviations;
  }
}
