package org.camwright.internal.input.keys;

import java.util.Optional;
import org.camwright.internal.core.machining.Beam;
import org.camwright.internal.core.machining.Compensation;
import org.camwright.internal.core.machining.Controller;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.machining.Mill;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.input.declaration.ChoiceKey;
import org.camwright.internal.input.declaration.Facts;
import org.camwright.internal.input.declaration.FlagKey;
import org.camwright.internal.input.declaration.LinesKey;
import org.camwright.internal.input.declaration.NumberKey;
import org.camwright.internal.input.declaration.PointKey;
import org.camwright.internal.input.declaration.Range;
import org.camwright.internal.input.declaration.RowsKey;
import org.camwright.internal.input.declaration.Section;
import org.camwright.internal.input.declaration.Topic;
import org.camwright.internal.input.declaration.Varying;
import org.camwright.internal.input.declaration.WholeKey;

/** The keys of [machining]. Feeds and speeds have no safe default, so the job must give them. */
public final class MachiningKeys {
  /** Which way the cutter's teeth meet the wall. */
  public enum Direction {
    CLIMB,
    CONVENTIONAL
  }

  /** What may become of the outline's inside corners. */
  public enum InsideCorners {
    EXACT,
    ROUND
  }

  /** A work coordinate system. */
  public enum WorkOffset {
    G54,
    G55,
    G56,
    G57,
    G58,
    G59;

    /** Returns the number of its G word. */
    public int code() {
      return Integer.parseInt(name().substring(1));
    }
  }

  static final Range FEEDS = new Range(Quantity.FEED, 0.01, 100_000);
  private static final Range SECONDS = new Range(Quantity.TIME, 0, 600);
  private static final double HIGHEST_S_WORD = 200_000;
  static final Range SPEEDS = new Range(Quantity.RPM, 1, HIGHEST_S_WORD);
  static final Varying<Range> WIDTH_OF_CUT =
      Varying.byUnits(
          Range.length(Machining.leastDiameter(Units.MM), 500),
          Range.length(Machining.leastDiameter(Units.INCH), 20));

  public static final Section TABLE =
      JobKeys.TABLE
          .table(
              "machining",
              "Machining",
              "The table asks for G-code. With only `tolerance` in it, the job is not machined.")
          .implied();

  public static final NumberKey TOLERANCE =
      TABLE
          .key(
              "tolerance",
              "Tolerance",
              "The G-code, the DXF and the SVG all keep within this distance of the exact outline.")
          .number(
              Varying.byUnits(Range.length(0.0001, 1), Range.length(0.00001, 0.04)),
              Varying.byUnits(
                  Setting.defaultTolerance(Units.MM), Setting.defaultTolerance(Units.INCH)));

  private static final Topic CUT = TABLE.topic("cutting", Situation.MACHINED);

  public static final ChoiceKey<Controller> POST =
      CUT.key("post", "Controller", "The G-code is written for this controller.")
          .required()
          .choice(Controller.class);

  public static final ChoiceKey<Method> PROCESS =
      CUT.key("process", "Process", "The parts are milled, or cut right through by a beam.")
          .choice(Method.MILL);

  public static final NumberKey FEED =
      CUT.key("feed", "Feed", "The cutter or the beam moves at this rate while it cuts.")
          .required()
          .number(FEEDS);

  public static final ChoiceKey<Direction> DIRECTION =
      CUT.key(
              "direction",
              "Direction",
              "The walls are cut by climb milling or by conventional milling, and a beam goes the "
                  + "same way round.")
          .choice(Direction.CLIMB);

  public static final WholeKey TABS =
      CUT.key("tabs", "Tabs", "This many tabs hold the part in the stock while its outline is cut.")
          .whole(0, 50, 0);

  public static final NumberKey TAB_WIDTH =
      CUT.key("tab_width", "Tabs' width", "Each tab leaves this width of metal at its narrowest.")
          .when(Situation.TABBED)
          .toleratedWhen(Situation.MACHINED)
          .number(
              Range.LENGTH,
              Varying.when(
                  Situation.MILLED, Varying.byUnits(4.0, 0.16), Varying.byUnits(1.0, 0.04)));

  public static final ChoiceKey<InsideCorners> INSIDE_CORNERS =
      CUT.key(
              "inside_corners",
              "Inside corners",
              "With `round`, the cutter's radius is accepted in the outline's inside corners.")
          .choice(InsideCorners.EXACT);

  public static final ChoiceKey<Machining.Coolant> COOLANT =
      CUT.key(
              "coolant",
              "Coolant",
              "The program turns on flood coolant with M8, mist with M7, or neither.")
          .choice(Machining.Coolant.OFF);

  public static final NumberKey RAPID =
      CUT.key(
              "rapid",
              "Rapid rate",
              "The machine's rapid rate serves only for the estimate of time.")
          .number(FEEDS, Varying.byUnits(3000.0, 120.0));

  public static final PointKey ORIGIN =
      CUT.key("origin", "Origin", "The program's X0 Y0 is at this point of the part's drawing.")
          .point(Varying.fixed(Vec.ORIGIN));

  public static final RowsKey STOCK =
      CUT.key(
              "stock",
              "Plate",
              "The stock is a plate with these two opposite corners, in the drawing's coordinates. Without it, the stock is the least plate that holds every cut.")
          .rows(new RowsKey.Column("x", Quantity.LENGTH), new RowsKey.Column("y", Quantity.LENGTH));

  public static final NumberKey STOCK_DIAMETER =
      CUT.key(
              "stock_diameter",
              "Bar's diameter",
              "The stock is a slice of round bar of this diameter, with its centre at `origin`.")
          .number(Range.LENGTH);

  public static final ChoiceKey<WorkOffset> WORK_OFFSET =
      CUT.key(
              "work_offset",
              "Work offset",
              "The program selects this work offset. Marlin is sent one only if the job sets it.")
          .assumed()
          .choice(WorkOffset.G54);

  public static final WholeKey DECIMALS =
      CUT.key("decimals", "Decimals", "The program gives lengths to this many decimals.")
          .whole(2, 6, Varying.settledLater("the post's"));

  public static final FlagKey LINE_NUMBERS =
      CUT.key("line_numbers", "Line numbers", "The program's lines are numbered with N words.")
          .flag(false);

  public static final WholeKey PROGRAM_NUMBER =
      CUT.key(
              "program_number",
              "Program number",
              "The program has this O number, where the controller takes one.")
          .whole(1, 7999, 1000);

  public static final LinesKey HEADER =
      CUT.key("header", "Header", "These lines of your own G-code come before the modes are set.")
          .lines();

  public static final LinesKey FOOTER =
      CUT.key("footer", "Footer", "These lines of your own G-code come after the spindle stops.")
          .lines();

  private static final Topic MILL = TABLE.topic("mill", Situation.MILLED);

  public static final NumberKey TOOL_DIAMETER =
      MILL.key(
              "tool_diameter",
              "Cutter's diameter",
              "The cutter is a flat end mill of this diameter.")
          .required()
          .number(WIDTH_OF_CUT);

  public static final NumberKey SPINDLE =
      MILL.key("spindle", "Spindle speed", "The spindle turns at this speed.")
          .required()
          .number(SPEEDS);

  public static final WholeKey TOOL_NUMBER =
      MILL.key(
              "tool_number",
              "Tool number",
              "The cutter has this T number, which is also its H and D word.")
          .whole(1, 99, 1);

  public static final NumberKey FLUTE_LENGTH =
      MILL.key(
              "flute_length",
              "Flute length",
              "The cutter's sides cut this deep. A deeper wall warns.")
          .number(Range.LENGTH);

  public static final ChoiceKey<Mill.ZZero> Z_ZERO =
      MILL.key("z_zero", "Z0", "The program's Z0 is on top of the stock, or underneath it.")
          .choice(Mill.ZZero.TOP);

  public static final NumberKey BENCH_HOLES =
      MILL.key(
              "bench_holes",
              "Holes left to the bench",
              "Round holes of up to this diameter are left out of the program, and the drawing says so.")
          .number(Range.LENGTH_OR_ZERO, 0);

  public static final NumberKey PLUNGE =
      MILL.key("plunge", "Plunge feed", "The cutter never descends faster than this.")
          .number(FEEDS, new Varying.Share(FEED, 4, "a quarter of "));

  public static final NumberKey FINISH_FEED =
      MILL.key("finish_feed", "Finishing feed", "The last pass on each wall runs at this feed.")
          .number(FEEDS, Varying.sameAs(FEED));

  public static final FlagKey FEED_AT_EDGE =
      MILL.key(
              "feed_at_edge",
              "Feed at the edge",
              "The feed on arcs is corrected, so that the cutting edge sees it and not the cutter's "
                  + "centre.")
          .flag(true);

  public static final NumberKey STEP_DOWN =
      MILL.key("step_down", "Step down", "Each pass goes at most this much deeper than the last.")
          .number(
              Varying.byUnits(Range.length(0.005, 1000), Range.length(0.0002, 1000)),
              new Varying.Share(TOOL_DIAMETER, 3, "a third of "));

  public static final NumberKey RAMP_ANGLE =
      MILL.key(
              "ramp_angle",
              "Ramp angle",
              "The cutter ramps down into the metal at most this steeply.")
          .number(Range.angle(0.5, 45), 5);

  public static final NumberKey BREAKTHROUGH =
      MILL.key(
              "breakthrough",
              "Breakthrough",
              "The cut goes this far below the part. More than 3 mm (0.125 in) warns.")
          .number(Range.LENGTH_OR_ZERO, Varying.byUnits(0.2, 0.008));

  public static final NumberKey STOCK_TO_LEAVE =
      MILL.key(
              "stock_to_leave",
              "Stock to leave",
              "Roughing leaves this much on each wall for one finishing pass. It may be at most the "
                  + "cutter's radius.")
          .number(Range.LENGTH_OR_ZERO, 0);

  public static final FlagKey SPRING_PASS =
      MILL.key(
              "spring_pass",
              "Spring pass",
              "The last pass on each wall is run again, to take what the cutter's bending has left.")
          .flag(false);

  public static final NumberKey SAFE_HEIGHT =
      MILL.key("safe_height", "Safe height", "Rapid moves cross the stock at this height above it.")
          .number(
              Varying.byUnits(Range.length(1, 1000), Range.length(0.04, 1000)),
              Varying.byUnits(5.0, 0.2));

  public static final FlagKey HOME_Z =
      MILL.key(
              "home_z",
              "Send Z home",
              "Z goes to the top of its travel before each tool change, stop and end. Set it to false on a machine that is not homed. GRBL and Marlin are never sent home.")
          .flag(true);

  public static final NumberKey RUN_UP =
      MILL.key(
              "run_up",
              "Run-up time",
              "The program waits this long for the spindle to reach its speed.")
          .number(SECONDS, 2);

  public static final ChoiceKey<Compensation> COMPENSATION =
      MILL.key(
              "compensation",
              "Cutter compensation",
              "With `computer` the program holds the cutter's path, and with `controller` the "
                  + "part's edge. With `wear` the controller adds a small correction to the cutter's "
                  + "path.")
          .choice(Compensation.COMPUTER);

  public static final FlagKey CLEAR_HOLES =
      MILL.key(
              "clear_holes",
              "Clear holes",
              "The whole area of each hole is cut away. Otherwise a large hole leaves a slug, and "
                  + "warns.")
          .flag(true);

  public static final NumberKey TAB_HEIGHT =
      MILL.key(
              "tab_height",
              "Tabs' height",
              "Each tab is this high, but at most half the part's thickness.")
          .when(Situation.TABBED)
          .toleratedWhen(Situation.MILLED)
          .number(Range.LENGTH, Varying.byUnits(1.0, 0.04));

  public static final FlagKey CLAMP =
      MILL.key(
              "clamp",
              "Stop for a clamp",
              "The program stops after the holes, so that the part can be clamped through them.")
          .flag(false);

  private static final Topic BEAM =
      TABLE.topic("beam", PROCESS.is(Method.LASER, Method.PLASMA, Method.WATERJET));

  public static final NumberKey KERF =
      BEAM.key("kerf", "Kerf", "The beam makes a cut of this width.")
          .required()
          .number(WIDTH_OF_CUT);

  public static final NumberKey POWER =
      BEAM.key(
              "power",
              "Power",
              "The beam is turned on with this S word, on the controller's own scale.")
          .reminding(
              "It is the value of the S word that turns the beam on, on the controller's own scale: full power on GRBL is $30, which is usually 1000")
          .neededWhen(PROCESS.is(Method.LASER))
          .number(
              Range.plain(1, HIGHEST_S_WORD),
              Varying.when(
                  POST.is(Controller.GRBL),
                  Varying.fixed(Beam.FULL_POWER_ON_GRBL),
                  Varying.fixed(1.0)));

  public static final NumberKey PIERCE_TIME =
      BEAM.key("pierce_time", "Pierce time", "The beam waits this long to pierce before it moves.")
          .number(SECONDS, 0.5);

  private MachiningKeys() {}

  /** Returns a job's tolerance, or the default if it has no sound one. */
  public static double tolerance(Facts facts) {
    return facts.value(TOLERANCE).orElseThrow();
  }

  /** What does the cutting. */
  public enum Method {
    MILL,
    LASER,
    PLASMA,
    WATERJET;

    /** Returns its kind of beam, unless it is a mill. */
    public Optional<Beam.Kind> beam() {
      return switch (this) {
        case MILL -> Optional.empty();
        case LASER -> Optional.of(Beam.Kind.LASER);
        case PLASMA -> Optional.of(Beam.Kind.PLASMA);
        case WATERJET -> Optional.of(Beam.Kind.WATERJET);
      };
    }
  }
}
