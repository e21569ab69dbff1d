package org.camwright.internal.gcode.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.machining.Tool;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.CheckId;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.gcode.read.Move;
import org.camwright.internal.gcode.read.Program;

/**
 * Words what is looked for only in a program from another source: it is the planner that keeps
 * these right in our own.
 */
final class Advice {
  private final Verdicts verdicts;
  private final Machining machining;
  private final Units units;

  Advice(Verdicts verdicts, Machining machining, Units units) {
    this.verdicts = verdicts;
    this.machining = machining;
    this.units = units;
  }

  void misplaced(Misplacement found) {
    List<String> keys = new ArrayList<>();
    found
        .origin()
        .ifPresent(
            origin ->
                keys.add(
                    "origin = [" + coordinate(origin.x()) + ", " + coordinate(origin.y()) + "]"));
    found
        .zZero()
        .ifPresent(face -> keys.add("z_zero = \"" + face.name().toLowerCase(Locale.ROOT) + "\""));
    verdicts.check(
        Check.of(
            CheckId.ORIGIN,
            Status.FAIL,
            "the program's path is right but for its origin: set "
                + String.join(" and ", keys)
                + " in [machining], and zero the machine there"));
  }

  private String coordinate(double value) {
    return Decimals.trimmed(value, units.decimals() + 2);
  }

  void loose(LooseCuts cuts, Program program) {
    cuts.inside()
        .ifPresent(
            move ->
                warn(
                    move.line(),
                    CheckId.ORDER,
                    "cuts inside the part after its outline is cut through, when nothing joins it to the stock: cut the outline last"));
    if (!machining.holding().clamp()) {
      cuts.finishing()
          .ifPresent(
              move ->
                  warn(
                      move.line(),
                      CheckId.ORDER,
                      "finishes the outline after roughing has cut the part loose: leave tabs, or a skin under the roughing"));
    } else if (program.stops().isEmpty()) {
      verdicts.check(
          Check.of(
              CheckId.HOLD_DOWN,
              Status.WARN,
              "the job has a clamp, but the program never stops to have it fitted: put M0 before the outline"));
    }
  }

  void strays(List<Rates.Stray> strays) {
    for (Rates.Stray stray : strays) {
      boolean speed = stray.kind() == Rates.Kind.SPEED;
      String key =
          speed
              ? machining.machine().match(mill -> "spindle", beam -> "power")
              : stray.kind().name().toLowerCase(Locale.ROOT);
      DoubleFunction<String> shown =
          value -> speed ? "S" + Decimals.trimmed(value, 0) : Quantity.FEED.show(value, units);
      verdicts.check(
          verdicts
              .on(
                  stray.move().line(),
                  CheckId.CUTTING_VALUES,
                  stray.isGross() ? Status.FAIL : Status.WARN,
                  "cuts at "
                      + shown.apply(stray.value())
                      + ", far from the job's "
                      + key
                      + " of "
                      + shown.apply(stray.meant())
                      + " for "
                      + stray.move().bit().name()
                      + (stray.isGross()
                          ? ", which would break the tool: check the number"
                              + (speed ? "" : ", its units, and G94 against G95")
                          : ": see which is meant"))
              .measured(stray.value(), stray.meant()));
    }
  }

  /** Warns of the first cut that is deeper than the flutes which the job gives its tool. */
  void reach(List<Move> cuts) {
    for (Move move : cuts) {
      double flutes =
          move.bit().listed().orElse(null) instanceof Tool tool
              ? tool.fluteLength().orElse(Double.POSITIVE_INFINITY)
              : Double.POSITIVE_INFINITY;
      if (!move.rapid() && -move.lowest() > flutes + Tolerances.SLIGHT) {
        verdicts.check(
            verdicts
                .on(
                    move.line(),
                    CheckId.TOOL_REACH,
                    Status.WARN,
                    "cuts "
                        + units.length(-move.lowest())
                        + " deep with "
                        + move.bit().name()
                        + ", whose flutes are "
                        + units.length(flutes)
                        + " long, so its shank rubs the wall: use a longer tool")
                .measured(-move.lowest(), flutes));
        return;
      }
    }
  }

  void overClamp(Move move) {
    warn(
        move.line(),
        CheckId.HOLD_DOWN,
        "passes over a hole below the safe height after the clamp is fitted: lift the cutter clear of the clamp first");
  }

  void skipping(int line) {
    warn(
        line,
        CheckId.PROGRAM,
        "starts with a slash, and the program is right only if such lines run: keep block delete off, or take the slashes out");
  }

  void copies(int count) {
    verdicts.check(
        Check.of(
            CheckId.PROGRAM,
            Status.WARN,
            "the program cuts under "
                + count
                + " work offsets, and each was measured as a whole part in its own stock: see that they do not overlap"));
  }

  private void warn(int line, CheckId id, String clause) {
    verdicts.check(verdicts.on(line, id, Status.WARN, clause));
  }
}
