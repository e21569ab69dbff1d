package org.camwright.internal.gcode.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.machining.Beam;
import org.camwright.internal.core.machining.Controller;
import org.camwright.internal.core.machining.Cut;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.machining.Mill;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.part.Groove;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.CheckId;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.gcode.read.Interpreter;
import org.camwright.internal.gcode.read.Move;
import org.camwright.internal.gcode.read.Program;
import org.camwright.internal.gcode.read.UnreadableProgram;

/**
 * Measures a program's text against a part: gouge, stock left, tabs, rapids through the stock,
 * depth and time.
 */
public final class Verifier {
  private final Part part;
  private final Machining machining;
  private final Setting setting;
  private final Units units;
  private final Findings findings;
  private final List<Move> moves = new ArrayList<>();
  private final List<Move> cuts = new ArrayList<>();
  private final List<Face> faces = new ArrayList<>();
  private final Map<Double, Swath> swaths = new HashMap<>();
  private final double thickness;

  /** Below this height the cutter is in the stock. */
  private final double top;

  private Verifier(Part part, Machining machining, Setting setting, Findings findings) {
    this.part = part;
    this.machining = machining;
    this.setting = setting;
    this.units = setting.units();
    this.findings = findings;
    this.thickness =
        machining
            .machine()
            .match(mill -> part.thickness().orElseThrow(), beam -> part.thickness().orElse(1));
    this.top = -setting.tolerance() / 1000;
    faces.add(
        new Face(
            "outline",
            part.outline(),
            1,
            thickness,
            machining.roundCorners(),
            machining.holding().tabs()));
    part.holes()
        .forEach(hole -> faces.add(new Face(hole.label(), hole.curve(), -1, thickness, true, 0)));
    part.groove()
        .ifPresent(
            groove -> {
              faces.add(
                  new Face("groove's inner wall", groove.inner(), 1, groove.depth(), false, 0));
              faces.add(
                  new Face("groove's outer wall", groove.outer(), -1, groove.depth(), false, 0));
            });
  }

  /** Adds results and checks to the findings, and returns what is needed to draw the cut. */
  public static Cut verify(
      String text, Part part, Machining machining, Setting setting, Findings findings)
      throws UnreadableProgram {
    return new Verifier(part, machining, setting, findings)
        .measure(Interpreter.read(text, machining, setting.units()));
  }

  private Swath below(double height) {
    return swaths.computeIfAbsent(height, z -> new Swath(cuts, z));
  }

  /**
   * A beam is as a cutter that is right through the part when it is on, and above it when it is
   * off.
   */
  private Move asCutter(Move move, Beam beam) {
    boolean darkRapid =
        move.rapid()
            && beam.kind() == Beam.Kind.LASER
            && machining.dialect().controller() == Controller.GRBL;
    double z = move.powered() && !darkRapid ? -thickness : 1;
    return new Move(move.line(), move.rapid(), move.path(), z, z, move.feed(), move.powered());
  }

  private Cut measure(Program program) {
    program
        .moves()
        .forEach(
            move ->
                moves.add(machining.machine().match(mill -> move, beam -> asCutter(move, beam))));
    moves.stream().filter(move -> move.lowest() <= top).forEach(cuts::add);
    List<FaceSurvey> surveys = new ArrayList<>();
    Finding gouge = buried();
    Finding stock = Finding.NOTHING;
    Finding deepestCut = Finding.NOTHING;
    Box blank = machining.stock(part, units).bounds();
    Standing standing =
        machining.holding().tabs() > 0
            ? TabSurvey.of(faces.get(0), cuts, blank, machining, setting)
            : Standing.NONE;
    for (Face face : faces) {
      Standing tabs = face.tabs() > 0 ? standing : Standing.NONE;
      FaceSurvey survey = new FaceSurvey(face, cuts, below(top), machining, setting);
      surveys.add(survey);
      gouge = gouge.worse(survey.gouge());
      stock = stock.worse(survey.stockLeft(this::below, tabs));
      deepestCut =
          deepestCut.worse(
              machining.machine().match(mill -> survey.deepestCut(tabs), beam -> Finding.NOTHING));
    }
    stock = stock.worse(part.groove().map(this::floorLeft).orElse(Finding.NOTHING));
    report(
        CheckId.GOUGE,
        "max_gouge",
        "Deepest gouge",
        gouge,
        "cuts",
        "into",
        "check the side of the offset, the cutter's diameter and each arc's direction, or post it with a finer tolerance");
    report(
        CheckId.STOCK_LEFT,
        "max_stock_left",
        "Most stock left",
        stock,
        "leaves",
        "on",
        "check the cutter's diameter and the depth, and that every wall has its finishing pass");
    if (machining.holding().tabs() > 0) {
      reportTabs(standing, stock.amount() <= setting.tolerance());
    }
    reportRapids(blank);
    Finding deepest = deepestCut;
    machining.machine().mill().ifPresent(mill -> reportDepth(mill, deepest, blank));
    Cut.Totals totals = reportTotals(program, gouge, stock);
    program
        .doubts()
        .forEach(
            (doubt, line) ->
                check(
                    Check.of(CheckId.PROGRAM, Status.WARN, "at line " + line + " " + doubt)
                        .onLine(line)));
    List<Cut.Travel> travel = new ArrayList<>();
    below(top).segments().forEach(segment -> travel.add(new Cut.Travel(segment, false)));
    moves.stream()
        .filter(move -> move.rapid() && move.path().length() > 0)
        .forEach(move -> travel.add(new Cut.Travel(move.path(), true)));
    return new Cut(travel, () -> surveys.stream().map(FaceSurvey::deviations).toList(), totals);
  }

  /**
   * Returns the distance from a point at a height to the material of the finished part, negative
   * inside it.
   */
  private double room(Vec point, double z) {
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
              inGroove > 0 && belowFloor > 0
                  ? Math.min(inGroove, machining.radius() - belowFloor)
                  : inGroove);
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
            .map(groove -> List.of(below(top), below(-groove.depth() - setting.tolerance())))
            .orElse(List.of(below(top)))) {
      for (int index = 0; index < swath.segments().size(); index++) {
        Segment segment = swath.segments().get(index);
        Move move = swath.move(index);
        int samples =
            (int)
                Math.min(
                    400, Math.ceil(segment.length() / Math.max(machining.radius(), size / 50)));
        for (int i = 0; i <= samples; i++) {
          Vec point = segment.at(samples == 0 ? 0 : (double) i / samples);
          double gouge = machining.radius() - room(point, move.lowest());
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
        double left = Math.min(groove.depth(), atDepth.distance(point) - machining.radius());
        most =
            left > most.amount()
                ? new Finding(left, point, atDepth.lineNear(point), "the groove's floor")
                : most;
      }
    }
    return most;
  }

  private void check(Check check) {
    findings.check(check.about(part.id()));
  }

  private void report(
      CheckId id,
      String key,
      String label,
      Finding worst,
      String verb,
      String preposition,
      String cure) {
    findings.figure(key, label, worst.amount(), Quantity.LENGTH);
    if (worst.line() > 0) {
      findings.figure(key + "_line", label + ", on line", worst.line(), Quantity.COUNT);
    }
    boolean holds = worst.amount() <= setting.tolerance();
    String where = worst.line() > 0 ? "line " + worst.line() : "the program";
    String message =
        worst.amount() == 0
            ? "the program " + verb + " nothing " + preposition + " the part"
            : where
                + " "
                + verb
                + " "
                + units.length(worst.amount())
                + " "
                + preposition
                + " "
                + worst.what()
                + ", at "
                + units.point(worst.place())
                + (holds ? ", within " : ", past ")
                + "the tolerance of "
                + units.length(setting.tolerance())
                + (holds ? "" : ": " + cure);
    check(
        Check.of(id, Status.failUnless(holds), message)
            .measured(worst.amount(), setting.tolerance())
            .at(worst.place().angle())
            .marking(worst.place())
            .onLine(worst.line()));
  }

  private void reportTabs(Standing standing, boolean cutThrough) {
    TabCheck tabs = new TabCheck(standing, thickness, machining, setting);
    tabs.addResults(findings);
    check(tabs.check());
    // An outline that is not cut through has no tabs, and yet does not come loose.
    if (standing.count() > 0 || cutThrough) {
      check(tabs.holdDown());
    }
  }

  private void reportRapids(Box stock) {
    List<Move> rapids = Rapids.inStock(moves, stock, machining, setting.tolerance());
    findings.figure("rapids_in_stock", "Rapids through the stock", rapids.size(), Quantity.COUNT);
    if (rapids.isEmpty()) {
      check(
          Check.of(CheckId.RAPID_IN_STOCK, Status.PASS, "no rapid runs through the stock")
              .measured(0, 0));
      return;
    }
    String lines =
        rapids.stream()
                .limit(8)
                .map(move -> String.valueOf(move.line()))
                .collect(Collectors.joining(", "))
            + (rapids.size() > 8 ? " and more" : "");
    Move first = rapids.get(0);
    check(
        Check.of(
                CheckId.RAPID_IN_STOCK,
                Status.FAIL,
                "a rapid runs through the stock on line "
                    + lines
                    + machining
                        .machine()
                        .match(
                            mill ->
                                ", down to "
                                    + units.length(-first.lowest())
                                    + " deep: lift above Z0 first, or feed there with G1",
                            beam -> ": switch the beam off first"))
            .measured(rapids.size(), 0)
            .marking(first.path().end())
            .onLine(first.line()));
  }

  private void reportDepth(Mill mill, Finding deepestCut, Box stock) {
    Optional<Move> lowest = cuts.stream().min(Comparator.comparingDouble(Move::lowest));
    findings.figure(
        "depth", "Depth reached", lowest.map(move -> -move.lowest()).orElse(0.0), Quantity.LENGTH);
    lowest.ifPresent(
        move ->
            findings.figure("depth_line", "Depth reached, on line", move.line(), Quantity.COUNT));
    cuts.stream()
        .filter(move -> !move.rapid() || stock.distance(move.path().end()) < machining.radius())
        .min(Comparator.comparingDouble(Move::lowest))
        .ifPresent(move -> checkDepth(mill, move));
    double allowed = mill.passes().stepDown();
    if (deepestCut.amount() > 1.02 * allowed + 2 * setting.tolerance()) {
      check(
          Check.of(
                  CheckId.STEP_DOWN,
                  Status.WARN,
                  "line "
                      + deepestCut.line()
                      + " takes "
                      + units.length(deepestCut.amount())
                      + " of depth at once beside "
                      + deepestCut.what()
                      + ", more than the step_down of "
                      + units.length(allowed)
                      + ": see that no pass is missing")
              .measured(deepestCut.amount(), allowed)
              .onLine(deepestCut.line()));
    }
  }

  private void checkDepth(Mill mill, Move lowest) {
    double meant = thickness + mill.passes().breakthrough();
    double beyond = -lowest.lowest() - meant;
    if (beyond > setting.tolerance()) {
      double needed = Decimals.up(-lowest.lowest() - thickness, units.decimals() + 2);
      check(
          Check.of(
                  CheckId.DEPTH,
                  beyond > Machining.spoilBoard(units) ? Status.FAIL : Status.WARN,
                  "line "
                      + lowest.line()
                      + " goes "
                      + units.length(beyond)
                      + " deeper than the part's thickness and breakthrough, into whatever is under it: check Z"
                      + (needed <= Machining.spoilBoard(units)
                          ? ", or set breakthrough = "
                              + Decimals.trimmed(needed, units.decimals() + 2)
                          : ""))
              .measured(-lowest.lowest(), meant)
              .onLine(lowest.line()));
    }
  }

  private Cut.Totals reportTotals(Program program, Finding gouge, Finding stock) {
    double cutting = 0;
    double other = program.waiting();
    for (Move move : moves) {
      if (move.rapid()) {
        other += 60 * move.length() / machining.rapid();
      } else if (move.feed() > 0) {
        cutting += 60 * move.length() / move.feed();
      }
    }
    findings.figure("cutting_time", "Time at feed", cutting, Quantity.TIME);
    findings.figure("time", "Time with rapids and waits", cutting + other, Quantity.TIME);
    findings.figure("lines", "Lines", program.lines(), Quantity.COUNT);
    Optional<Cut.Depth> deepest =
        cuts.stream()
            .filter(move -> machining.machine().mill().isPresent())
            .min(Comparator.comparingDouble(Move::lowest))
            .map(move -> new Cut.Depth(-move.lowest(), move.line()));
    return new Cut.Totals(gouge.amount(), stock.amount(), deepest, cutting, cutting + other);
  }
}
