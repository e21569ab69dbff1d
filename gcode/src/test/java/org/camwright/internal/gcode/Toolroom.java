package org.camwright.internal.gcode;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.machining.Beam;
import org.camwright.internal.core.machining.Compensation;
import org.camwright.internal.core.machining.Controller;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.machining.Mill;
import org.camwright.internal.core.machining.Stock;
import org.camwright.internal.core.machining.Tool;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.part.PartId;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.gcode.offset.Wall;

/** A machine with every setting open to change, and plain shapes whose paths are known by hand. */
public final class Toolroom {
  public Units units = Units.MM;
  public double tolerance = 0.01;
  public Controller controller = Controller.LINUXCNC;
  public OptionalInt decimals = OptionalInt.empty();
  public boolean numbered;
  public boolean homes = true;
  public List<String> header = List.of();
  public List<String> footer = List.of();
  public Tool cutter = tool(1, Tool.Type.END_MILL, 6);
  public List<Tool> others = List.of();
  public Optional<Beam> beam = Optional.empty();
  public double stepDown = 2;
  public double stock;
  public double runUp = 2.5;
  public boolean spring;
  public boolean clearHoles = true;
  public boolean climb = true;
  public Compensation compensation = Compensation.COMPUTER;
  public Mill.ZZero zZero = Mill.ZZero.TOP;
  public Machining.Holding holding = new Machining.Holding(0, 4, 1, false);
  public Machining.Coolant coolant = Machining.Coolant.OFF;
  public Vec origin = Vec.ORIGIN;
  public Optional<Stock> realStock = Optional.empty();

  /** Returns a tool that runs at 8000 rpm, feeds at 400 and plunges at 100. */
  public static Tool tool(int number, Tool.Type type, double diameter) {
    return new Tool(number, type, diameter, OptionalDouble.empty(), 8000, 400, 100);
  }

  /** Makes it a beam with a kerf of 0.4, a power of 800, a feed of 900 and a pierce of 1.5 s. */
  public Toolroom burning(Beam.Kind kind) {
    beam = Optional.of(new Beam(kind, 0.4, 800, 900, 1.5));
    return this;
  }

  /** Returns a mill that finishes at 300, ramps at 5°, breaks through by 0.5 and is safe at 5. */
  public Mill mill() {
    return new Mill(
        cutter,
        others,
        300,
        true,
        runUp,
        new Mill.Passes(stepDown, 0.5, stock, spring, Math.toRadians(5), 5, clearHoles),
        compensation,
        zZero,
        0);
  }

  public Machining machining() {
    return new Machining(
        new Machining.Dialect(
            controller, decimals, numbered, 42, OptionalInt.empty(), header, footer, homes),
        beam.isPresent() ? beam.get() : mill(),
        3000,
        holding,
        climb,
        coolant,
        true,
        origin,
        realStock);
  }

  public Setting setting() {
    return new Setting(units, tolerance, OptionalDouble.empty(), 0.005, 0);
  }

  /** Returns a part that is 4 thick. */
  public static Part part(Curve outline, Hole... holes) {
    return new Part(
        PartId.CAM,
        outline,
        List.of(holes),
        Optional.empty(),
        OptionalDouble.of(4),
        "",
        true,
        Optional.empty(),
        List.of());
  }

  /** Takes the X and the Y of each corner in turn. */
  public static Contour polygon(double... corners) {
    return Contour.through(
        IntStream.range(0, corners.length / 2)
            .mapToObj(i -> new Vec(corners[2 * i], corners[2 * i + 1]))
            .toList(),
        true);
  }

  /** Returns one whose lower left corner is the origin. */
  public static Curve rectangle(double width, double height) {
    return Curve.of(polygon(0, 0, width, 0, width, height, 0, height));
  }

  public static Wall window(Curve curve) {
    return Wall.hole(new Hole.Window("window", curve));
  }

  /** Returns numbers to three decimals, with commas between them. */
  public static String shown(double... numbers) {
    return Arrays.stream(numbers)
        .mapToObj(number -> Decimals.trimmed(number, 3))
        .collect(Collectors.joining(","));
  }

  public static String shown(Vec point) {
    return shown(point.x(), point.y());
  }
}
