package org.camwright.internal.gcode.measure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.part.DrawnKeyway;
import org.camwright.internal.core.part.Groove;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.gcode.read.Move;

/** Measures moves against the exact part: its walls, its groove's floor and its tabs. */
final class Survey {
  /** Points along one move at most, in the search for a cut that is inside the part. */
  private static final int MOST_SAMPLES = 400;

  private final Part part;
  private final Machining machining;
  private final Setting setting;
  private final List<Move> moves;
  private final List<Move> cuts;
  private final List<Face> faces = new ArrayList<>();
  private final Map<Double, Swath> swaths = new HashMap<>();
  private final Swath surface;

  private Survey(List<Move> program, Part part, Machining machining, Setting setting) {
    this.part = part;
    this.machining = machining;
    this.setting = setting;
    double thickness = thickness(part);
    // Below this height the cutter is in the stock.
    double top = -setting.tolerance() / 1000;
    this.moves =
        machining
            .machine()
            .match(
                mill -> program,
                beam -> program.stream().map(move -> asCutter(move, thickness)).toList());
    this.cuts = moves.stream().filter(move -> move.lowest() <= top).toList();
    this.surface = Swath.atMost(cuts, top);
    faces.add(outline(part, machining));
    part.holes().forEach(hole -> faces.add(face(hole)));
    part.groove()
        .ifPresent(
            groove -> {
              faces.add(
                  new Face("groove's inner wall", groove.inner(), 1, groove.depth(), false, 0));
              faces.add(
                  new Face("groove's outer wall", groove.outer(), -1, groove.depth(), false, 0));
            });
  }

  static Measurement of(List<Move> moves, Part part, Machining machining, Setting setting) {
    return new Survey(moves, part, machining, setting).measure();
  }

  /** A part that a beam cuts need have no thickness, and any will do. */
  static double thickness(Part part) {
    return part.thickness().orElse(1);
  }

  static Face outline(Part part, Machining machining) {
    return new Face(
        "outline",
        part.outline(),
        1,
        thickness(part),
        machining.roundCorners(),
        machining.holding().tabs());
  }

  private static Move asCutter(Move move, double thickness) {
    double z = move.powered() ? -thickness : 1;
    return move.along(move.path(), z, z);
  }

  private Swath below(double height) {
    return swaths.computeIfAbsent(height, z -> Swath.atLeast(cuts, z));
  }

  private Face face(Hole hole) {
    return new Face(
        hole.label(), hole.curve(), -1, thickness(part), true, 0, DrawnKeyway.cornersOf(hole));
  }

  /**
   * Returns the walls that must be cut. What is left to the bench or to a broach may be, and need
   * not.
   */
  private List<Face> required() {
    List<Face> required = new ArrayList<>(faces.subList(0, 1));
    machining.offTheMachine(part).holes().forEach(hole -> required.add(face(hole)));
    required.addAll(faces.subList(1 + part.holes().size(), faces.size()));
    return required;
  }

  private Measurement measure() {
    List<FaceSurvey> surveys = new ArrayList<>();
    Finding gouge = buried();
    Finding stock = part.groove().map(this::floorLeft).orElse(Finding.NOTHING);
    Finding deepestCut = Finding.NOTHING;
    Standing standing =
        machining.holding().tabs() > 0
            ? TabSurvey.of(
                faces.get(0), cuts, machining.stock(part, setting.units()), machining, setting)
            : Standing.NONE;
    boolean whole = machining.offTheMachine(part).holes().equals(part.holes());
    for (Face face : whole ? faces : required()) {
      Standing tabs = face.tabs() > 0 ? standing : Standing.NONE;
      FaceSurvey survey = new FaceSurvey(face, cuts, surface, machining, setting);
      surveys.add(survey);
      gouge = whole ? gouge.worse(survey.gouge()) : gouge;
      stock = stock.worse(survey.stockLeft(this::below, tabs));
      deepestCut =
          deepestCut.worse(
              machining.machine().match(mill -> survey.deepestCut(tabs), beam -> Finding.NOTHING));
    }
    if (!whole) {
      for (Face drawn : faces) {
        gouge = gouge.worse(new FaceSurvey(drawn, cuts, surface, machining, setting).gouge());
      }
    }
    return new Measurement(moves, cuts, surface, surveys, gouge, stock, deepestCut, standing);
  }

  /**
   * Returns the distance from a point at a height to the material of the finished part, negative
   * inside it.
   */
  private double room(Vec point, double z, double radius) {
    double room = faces.get(0).room(point);
    for (int i = 1; i <= part.holes().size() && room < 0; i++) {
      room = Math.max(room, faces.get(i).room(point));
    }
    if (part.groove().isPresent() && room < 0) {
      double inGroove =
          Math.min(
              faces.get(faces.size() - 2).room(point), faces.get(faces.size() - 1).room(point));
      double belowFloor = -part.groove().get().depth() - z;
      room =
          Math.max(
              room,
              inGroove > 0 && belowFloor > 0 ? Math.min(inGroove, radius - belowFloor) : inGroove);
    }
    return room;
  }

  /**
   * Returns the deepest gouge as seen from the path: a cut inside the material may come near no
   * wall at all.
   */
  private Finding buried() {
    Finding deepest = Finding.NOTHING;
    double size = part.outline().bounds().width();
    for (Swath swath :
        part.groove()
            .map(groove -> List.of(surface, below(-groove.depth() - setting.tolerance())))
            .orElse(List.of(surface))) {
      for (Swath.Stroke stroke : swath.strokes()) {
        Move move = stroke.move();
        int samples =
            (int)
                Math.min(
                    MOST_SAMPLES,
                    Math.ceil(stroke.path().length() / Math.max(stroke.radius(), size / 50)));
        for (int i = 0; i <= samples; i++) {
          Vec point = stroke.path().at(samples == 0 ? 0 : (double) i / samples);
          double gouge = stroke.radius() - room(point, move.lowest(), stroke.radius());
          if (gouge > Math.max(deepest.amount(), 2 * setting.tolerance())) {
            deepest = new Finding(gouge, point, move.line(), "the part");
          }
        }
      }
    }
    return deepest;
  }

  private Finding floorLeft(Groove groove) {
    Swath atDepth = below(setting.tolerance() - groove.depth());
    Finding most = Finding.NOTHING;
    for (double across = machining.diameter();
        across < groove.width() - machining.diameter();
        across += Math.max(machining.radius() / 2, groove.width() / 50)) {
      Curve line = groove.inner().offset(across);
      for (double parameter : line.grid().nodes()) {
        Vec point = line.at(parameter).point();
        double left = Math.min(groove.depth(), atDepth.clearance(point));
        most =
            left > most.amount()
                ? new Finding(left, point, atDepth.lineNear(point), "the groove's floor")
                : most;
      }
    }
    return most;
  }
}
