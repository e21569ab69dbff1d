package org.camwright.internal.gcode;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.cam.ShapeChecks;
import org.camwright.internal.core.curve.Polygons;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Vec;
import org.camwright.internal.core.job.Job;
import org.camwright.internal.core.job.Setting;
import org.camwright.internal.core.job.Units;
import org.camwright.internal.core.machining.Cut;
import org.camwright.internal.core.machining.Machined;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.report.Quantity;
import org.camwright.internal.core.report.Status;
import org.camwright.internal.gcode.measure.Verifier;
import org.camwright.internal.gcode.offset.CutterFit;
import org.camwright.internal.gcode.offset.Wall;
import org.camwright.internal.gcode.path.Planner;
import org.camwright.internal.gcode.path.Unplannable;
import org.camwright.internal.gcode.post.Precision;
import org.camwright.internal.gcode.post.ProgramWriter;
import org.camwright.internal.gcode.read.UnreadableProgram;

/** Machines parts: plans a program, writes it, and then measures the text that was written. */
public final class Workshop {
  /**
   * Rounding seldom takes more than its share. When it does, the arcs are fitted again, this much
   * more tightly.
   */
  private static final double[] FIT_SHARES = {1, 0.5, 0.1};

  private final Job job;
  private final Part part;
  private final Machining machining;
  private final Setting setting;

  public Workshop(Job job, Machining machining, Part part) {
    this.job = job;
    this.part = part;
    this.machining = machining;
    this.setting = job.setting();
  }

  private Findings findings() {
    return new Findings(part.name().isEmpty() ? "cut" : "cut." + part.name().replace('-', '_'));
  }

  /** Returns only whether the cutter fits, for a design that has already failed. */
  public Machined fitOnly() {
    Findings findings = findings();
    if (ShapeChecks.isFreeOfUndercut(part.outline()) && part.groove().isEmpty()) {
      CutterFit.check(part, machining, setting, findings);
    }
    return new Machined(part, findings, Optional.empty());
  }

  /**
   * Returns the part's program and its checks.
   *
   * @param forced whether to plan for a job that fails a check, and to mark the program so
   */
  public Machined machine(boolean forced) {
    if (forced && !ShapeChecks.isFreeOfUndercut(part.outline())) {
      return new Workshop(
              job,
              machining,
              part.withOutline(Polygons.withoutLoops(part.outline(), setting.tolerance())))
          .planned(true);
    }
    return planned(forced);
  }

  private Machined planned(boolean forced) {
    Findings findings = findings();
    if (!CutterFit.check(part, machining, setting, findings) && !forced) {
      return new Machined(part, findings, Optional.empty());
    }
    try {
      Precision precision = Precision.of(machining.dialect(), setting);
      for (int attempt = 0; ; attempt++) {
        Planner.Toolpath path =
            Planner.plan(
                part,
                machining,
                setting,
                FIT_SHARES[attempt] * precision.fitTolerance(),
                precision.unit());
        String text =
            ProgramWriter.write(
                path.steps(), remarks(forced), machining, precision, setting.units());
        Findings measured = findings();
        Cut cut = Verifier.verify(text, part, machining, setting, measured);
        if (!measured.failed() || findings.failed() || attempt == FIT_SHARES.length - 1) {
          findings.include(measured);
          describe(path, findings);
          return new Machined(part, findings, Optional.of(new Machined.Program(text, cut)));
        }
      }
    } catch (Unplannable e) {
      findings.check(e.check().about(part.name()));
    } catch (UnreadableProgram e) {
      findings.check(
          Check.of(
                  "post",
                  Status.FAIL,
                  "the program cannot be measured, since at its line "
                      + e.line()
                      + " "
                      + e.reason())
              .about(part.name())
              .onLine(e.line()));
    }
    return new Machined(part, findings, Optional.empty());
  }

  /** Measures a program from any source. */
  public Machined verify(String text) throws UnreadableProgram {
    Findings findings = new Findings("cut");
    Cut cut = Verifier.verify(text, part, machining, setting, findings);
    CutterFit.check(part, machining, setting, findings);
    return new Machined(part, findings, Optional.of(new Machined.Program(text, cut)));
  }

  private List<String> remarks(boolean marked) {
    Units units = setting.units();
    List<String> remarks = new ArrayList<>();
    if (marked) {
      remarks.add("NOT FOR MANUFACTURE - a check failed");
    }
    remarks.add("Camwright job " + job.name());
    remarks.add(
        "Part "
            + part.title()
            + ", post "
            + machining.dialect().controller().label()
            + ", tolerance "
            + units.length(setting.tolerance()));
    remarks.add(
        (machining.isBeam()
                ? "Kerf "
                : "Tool " + machining.toolNumber() + ", flat end mill, diameter ")
            + units.length(machining.diameter()));
    remarks.add(
        "Origin X0 Y0 as on the drawing" + (machining.isBeam() ? "" : ", Z0 on top of the stock"));
    if (machining.compensation() != Machining.Compensation.COMPUTER) {
      remarks.add(
          "Set the radius offset of this tool to "
              + (machining.compensation() == Machining.Compensation.WEAR
                  ? "0, plus wear"
                  : units.length(machining.radius())));
    }
    return remarks;
  }

  private void describe(Planner.Toolpath path, Findings findings) {
    findings.figure(
        "moves_per_lap", "Moves in a lap of the outline", path.movesPerLap(), Quantity.COUNT);
    Box stock = machining.stock(part, setting.units());
    findings.point("stock_from", "Stock, lower left corner", new Vec(stock.minX(), stock.minY()));
    findings.point("stock_to", "Stock, upper right corner", new Vec(stock.maxX(), stock.maxY()));
    Machining.Holding holding = machining.holding();
    // A job that has tabs is told by the measurement whether they hold.
    if (holding.tabs() == 0) {
      boolean clamped = holding.clamp() && !part.holes().isEmpty();
      findings.check(
          Check.of(
                  "hold-down",
                  Status.warnUnless(clamped),
                  clamped
                      ? "the part is held by a clamp through its holes"
                      : "the part comes loose as its outline is cut through: set tabs = 3"
                          + (part.holes().isEmpty() || machining.isBeam() ? "" : " or clamp = true")
                          + ", or hold it down another way")
              .about(part.name()));
    }
    if (!machining.isBeam()
        && !machining.passes().clearHoles()
        && part.holes().stream()
            .anyMatch(
                hole ->
                    !Wall.hole(hole).loops(machining.diameter(), setting.tolerance()).isEmpty())) {
      findings.check(
          Check.of(
                  "slug",
                  Status.WARN,
                  "a slug comes loose in a hole, and can break the cutter: hold it down, or set clear_holes = true")
              .about(part.name()));
    }
    if (!path.uncompensated().isEmpty()) {
      findings.check(
          Check.of(
                  "compensation",
                  Status.WARN,
                  "the "
                      + String.join(" and the ", path.uncompensated())
                      + " is offset in the program, since a controller cannot be trusted with so tight a corner or so short a move: the radius register does not change its size")
              .about(part.name()));
    }
  }
}
