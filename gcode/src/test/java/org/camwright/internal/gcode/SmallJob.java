package org.camwright.internal.gcode;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.job.Job;
import org.camwright.internal.core.job.Paperwork;
import org.camwright.internal.core.machining.Beam;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.machining.Mill;
import org.camwright.internal.core.machining.Stock;
import org.camwright.internal.core.machining.Tool;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.part.Groove;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.gcode.read.UnreadableProgram;

/**
 * A job that is worked by hand and measured in milliseconds: a disc of radius 20 and 6 thick, cut
 * in one pass by the 6 mm end mill of {@link Shop}. Its tabs, if any, are 4 wide and 1 high.
 */
public final class SmallJob {
  private Part part;
  private Machining machining;
  private Setting setting = Setting.of(Units.MM, 1);

  public SmallJob() {
    Shop shop = new Shop();
    shop.outline = Curve.circle(Vec.ORIGIN, 20);
    shop.holes = List.of();
    shop.stepDown = 6;
    part = shop.part();
    machining = shop.machining();
  }

  public Part part() {
    return part;
  }

  public Machining machining() {
    return machining;
  }

  public Setting setting() {
    return setting;
  }

  public SmallJob outline(Curve outline) {
    part = part.withOutline(outline);
    return this;
  }

  public SmallJob holes(Hole... holes) {
    part = part.withHoles(List.of(holes));
    return this;
  }

  public SmallJob bore(double diameter) {
    return holes(new Hole.Round("bore", Vec.ORIGIN, diameter));
  }

  /** Adds a round groove between two radii. */
  public SmallJob groove(double inner, double outer, double depth) {
    Curve inside = Curve.circle(Vec.ORIGIN, inner);
    Curve outside = Curve.circle(Vec.ORIGIN, outer);
    part = part.withGroove(Optional.of(new Groove(inside, outside, outer - inner, depth)));
    return this;
  }

  public SmallJob thickness(double thickness) {
    part =
        new Part(
            part.id(),
            part.outline(),
            part.holes(),
            part.groove(),
            OptionalDouble.of(thickness),
            "",
            true,
            part.entryMark(),
            List.of());
    return this;
  }

  public SmallJob tolerance(double tolerance) {
    return measuredIn(setting.units(), tolerance);
  }

  /** Changes the units, and no number with them. */
  public SmallJob measuredIn(Units units, double tolerance) {
    setting = new Setting(units, tolerance, OptionalDouble.empty(), 0.005, 0);
    return this;
  }

  public SmallJob diameter(double diameter) {
    machining = machining.withDiameter(diameter);
    return this;
  }

  public SmallJob beam(Beam.Kind kind, double kerf) {
    machining = machining.with(new Beam(kind, kerf, 8000, 400, 2));
    return this;
  }

  public SmallJob mill(UnaryOperator<Mill> change) {
    machining = machining.with(change.apply(machining.machine().mill().orElseThrow()));
    return this;
  }

  public SmallJob passes(UnaryOperator<Mill.Passes> change) {
    return mill(mill -> mill.with(change.apply(mill.passes())));
  }

  public SmallJob breakthrough(double depth) {
    return passes(
        was ->
            new Mill.Passes(
                was.stepDown(),
                depth,
                was.stockToLeave(),
                was.spring(),
                was.rampAngle(),
                was.safeHeight(),
                was.clearHoles()));
  }

  /** Takes the main cutter, its finishing feed and the further tools. */
  public SmallJob tools(Tool cutter, double finishFeed, Tool... others) {
    return mill(
        was ->
            new Mill(
                cutter,
                List.of(others),
                finishFeed,
                true,
                was.runUp(),
                was.passes(),
                was.compensation(),
                was.zZero(),
                was.benchHoles()));
  }

  /** Adds a tool with the number 2. */
  public SmallJob second(Tool.Type type, double diameter) {
    return tools(tool(1, Tool.Type.END_MILL, machining.diameter()), 400, tool(2, type, diameter));
  }

  public SmallJob tabs(int count) {
    return holding(count, 4, 1, false);
  }

  public SmallJob holding(int tabs, double width, double height, boolean clamp) {
    machining = machining.with(new Machining.Holding(tabs, width, height, clamp));
    return this;
  }

  public SmallJob stock(Stock stock) {
    return placed(machining.roundCorners(), machining.origin(), Optional.of(stock));
  }

  public SmallJob origin(Vec origin) {
    return placed(machining.roundCorners(), origin, machining.realStock());
  }

  public SmallJob roundCorners() {
    return placed(true, machining.origin(), machining.realStock());
  }

  private SmallJob placed(boolean round, Vec origin, Optional<Stock> stock) {
    Machining was = machining;
    machining =
        new Machining(
            was.dialect(),
            was.machine(),
            was.rapid(),
            was.holding(),
            was.climb(),
            was.coolant(),
            round,
            origin,
            stock);
    return this;
  }

  public Workshop workshop() {
    Job job =
        new Job(
            "Test", setting, (any, progress) -> List.of(), Optional.of(machining), Paperwork.PLAIN);
    return new Workshop(job, machining, part);
  }

  public Findings verify(String program) throws UnreadableProgram {
    return workshop().verify(program).findings();
  }

  /** Returns a tool that turns at 8000, with a feed of 400 and a plunge of 100. */
  public static Tool tool(int number, Tool.Type type, double diameter) {
    return new Tool(number, type, diameter, OptionalDouble.empty(), 8000, 400, 100);
  }

  /** Takes x and y in turn. */
  public static Curve polygon(double... xy) {
    List<Vec> corners = new ArrayList<>();
    for (int i = 0; i < xy.length; i += 2) {
      corners.add(new Vec(xy[i], xy[i + 1]));
    }
    return Curve.of(Contour.through(corners, true));
  }

  /** Returns an L with a square inside corner at (10, 10). */
  public static Curve ell() {
    return polygon(0, 0, 40, 0, 40, 10, 10, 10, 10, 30, 0, 30);
  }

  /** Returns a square that is offset inwards, and so doubles back at each corner. */
  public static Curve undercut() {
    return polygon(-20, -20, 20, -20, 20, 20, -20, 20).offset(-2);
  }

  /** Returns a program in which these lines, the first of which is line 5, follow G0 Z5. */
  public static String program(String... lines) {
    return "G21 G90 G17 G61 T1 M6 G43\nM3 S8000 F100\nG0 X23 Y0\nG0 Z5\n"
        + String.join("\n", lines)
        + "\nG0 Z5\nM2\n";
  }

  /** Returns four lines: over to a circle about X0 Y0, down, round it and up. */
  public static String lap(double radius, double z) {
    return "G0 X" + radius + " Y0\nG1 Z" + z + "\nG2 I" + -radius + "\nG0 Z5";
  }

  /** Returns four lines that cut an arc about X0 Y0, from one angle to another in degrees. */
  public static String arc(double radius, double z, double from, double to) {
    Vec start = Vec.polar(radius, Math.toRadians(from));
    Vec end = Vec.polar(radius, Math.toRadians(to));
    return String.format(
        Locale.ROOT,
        "G0 X%.9f Y%.9f\nG1 Z%s\nG%d X%.9f Y%.9f I%.9f J%.9f\nG0 Z5",
        start.x(),
        start.y(),
        z,
        to > from ? 3 : 2,
        end.x(),
        end.y(),
        -start.x(),
        -start.y());
  }

  public static double number(Findings findings, String key) {
    return findings.number("cut." + key).orElseThrow();
  }

  public static boolean has(Findings findings, String id) {
    return findings.checks().stream().anyMatch(check -> check.id().equals(id));
  }
}
