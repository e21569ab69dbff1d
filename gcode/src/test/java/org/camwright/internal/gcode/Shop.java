package org.camwright.internal.gcode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.camwright.internal.core.Examples;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.job.Job;
import org.camwright.internal.core.job.Paperwork;
import org.camwright.internal.core.machining.Beam;
import org.camwright.internal.core.machining.Compensation;
import org.camwright.internal.core.machining.Controller;
import org.camwright.internal.core.machining.Machine;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.machining.Mill;
import org.camwright.internal.core.machining.Tool;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.mechanism.cam.Cam;
import org.camwright.internal.core.mechanism.profile.FourierSeries;
import org.camwright.internal.core.part.Groove;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.part.PartId;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.report.Machined;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.gcode.read.Interpreter;
import org.camwright.internal.gcode.read.Move;
import org.camwright.internal.gcode.read.Source;
import org.camwright.internal.gcode.read.UnreadableProgram;

/** A job's machining with every setting open to change, and the three-lobe cam as its part. */
final class Shop {
  enum Method {
    MILL,
    LASER,
    PLASMA,
    WATERJET
  }

  Units units = Units.MM;
  String name = "Test";
  double tolerance = 0.002;
  Controller controller = Controller.LINUXCNC;
  Method process = Method.MILL;
  Compensation compensation = Compensation.COMPUTER;
  Machining.Coolant coolant = Machining.Coolant.OFF;
  double diameter = 6;
  double stepDown = 2;
  double stock;
  double finishFeed = 400;
  double thickness = 6;
  int tabs;
  boolean clamp;
  boolean climb = true;
  boolean spring;
  boolean numbered;
  boolean roundCorners;
  boolean clearHoles = true;
  OptionalInt decimals = OptionalInt.empty();
  OptionalInt workOffset = OptionalInt.empty();
  List<String> header = List.of();
  List<String> footer = List.of();
  Curve outline = new Cam(Examples.threeLobe(), new Vec(17, 0), Examples.BLANK).outline();
  List<Hole> holes = List.of(new Hole.Round("bore", Vec.ORIGIN, 8));
  Optional<Groove> groove = Optional.empty();
  Optional<Vec> entryMark = Optional.of(new Vec(10, 0));

  /** Makes it a cam of 2 inches. */
  Shop inInches() {
    units = Units.INCH;
    tolerance = 0.0001;
    diameter = 0.25;
    stepDown = 0.1;
    thickness = 0.25;
    outline =
        new Cam(
                Examples.series(1, new FourierSeries.Harmonic(3, 0.08, 0)),
                new Vec(0.5, 0),
                Examples.BLANK)
            .outline();
    holes = List.of(new Hole.Round("bore", Vec.ORIGIN, 0.375));
    return this;
  }

  Machining machining() {
    Machine machine =
        process == Method.MILL
            ? new Mill(
                new Tool(1, Tool.Type.END_MILL, diameter, OptionalDouble.empty(), 8000, 400, 100),
                List.of(),
                finishFeed,
                true,
                2,
                new Mill.Passes(
                    stepDown,
                    thickness / 30,
                    stock,
                    spring,
                    Math.toRadians(5),
                    units.pick(5, 0.2),
                    clearHoles),
                compensation,
                Mill.ZZero.TOP,
                0)
            : new Beam(Beam.Kind.valueOf(process.name()), diameter, 8000, 400, 2);
    return new Machining(
        new Machining.Dialect(
            controller, decimals, numbered, 1000, workOffset, header, footer, true),
        machine,
        3000,
        new Machining.Holding(tabs, 2 * diameter / 3, thickness / 6, clamp),
        climb,
        coolant,
        roundCorners,
        Vec.ORIGIN,
        Optional.empty());
  }

  Part part() {
    return new Part(
        PartId.CAM,
        outline,
        holes,
        groove,
        OptionalDouble.of(thickness),
        "",
        true,
        entryMark,
        List.of());
  }

  Workshop workshop() {
    Setting setting = new Setting(units, tolerance, OptionalDouble.empty(), 0.005, diameter / 2);
    return new Workshop(
        new Job(
            name, setting, (any, progress) -> List.of(), Optional.of(machining()), Paperwork.PLAIN),
        machining(),
        part());
  }

  Machined machine() {
    return workshop().machine(false);
  }

  /** Returns the program, which must have passed its checks. */
  String program() {
    Machined machined = machine();
    assertThat(machined.findings().checks())
        .filteredOn(
            check ->
                check.failed() || check.id().equals("step-down") || check.id().equals("program"))
        .isEmpty();
    return machined.program().orElseThrow().text();
  }

  List<Move> moves() throws UnreadableProgram {
    return Interpreter.read(
            List.of(new Source("", program())),
            machining(),
            thickness,
            new Setting(units, tolerance, OptionalDouble.empty(), 0.005, diameter / 2))
        .moves();
  }

  Findings verify(String program) throws UnreadableProgram {
    return workshop().verify(program).findings();
  }
}
