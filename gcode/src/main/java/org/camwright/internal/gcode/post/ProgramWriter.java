package org.camwright.internal.gcode.post;

import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.gcode.path.Step;
import org.camwright.internal.gcode.path.Unplannable;

/** Writes a toolpath in a controller's dialect. */
public final class ProgramWriter {
  static final int LONGEST_LINE = 79;

  private final Post post;
  private final Machining machining;
  private final Precision precision;
  private final Rounding rounding;
  private final Units units;
  private final StringBuilder text = new StringBuilder();
  private int lineNumber;
  private Rounding.Spot at = new Rounding.Spot(Long.MIN_VALUE, Long.MIN_VALUE);
  private long height;
  private double exactHeight;
  private String feed = "";

  private ProgramWriter(Machining machining, Precision precision, Units units) {
    this.post = Post.of(machining.dialect().controller());
    this.machining = machining;
    this.precision = precision;
    this.rounding = new Rounding(precision, units);
    this.units = units;
  }

  /**
   * Returns the program's text.
   *
   * @param remarks the opening comments, each of which starts with our own words
   */
  public static String write(
      List<Step> steps, List<String> remarks, Machining machining, Precision precision, Units units)
      throws Unplannable {
    ProgramWriter writer = new ProgramWriter(machining, precision, units);
    OwnLines.check(writer.post, machining.dialect());
    writer.open(remarks);
    steps.forEach(writer::step);
    machining.dialect().footer().forEach(writer::line);
    writer.post.closing().forEach(writer::line);
    return writer.text.toString();
  }

  private void open(List<String> remarks) {
    Machining.Dialect dialect = machining.dialect();
    post.opening().forEach(line -> text.append(filled(line)).append('\n'));
    remarks.forEach(remark -> line(Comment.line(post, remark)));
    dialect.header().forEach(this::line);
    line(post.units(units) == Units.MM ? post.millimetres() : post.inches());
    post.modes().forEach(line -> line(filled(line)));
    if (!machining.isBeam()) {
      post.toolChange().forEach(line -> line(filled(line)));
    }
    if (post.statesWorkOffset() || dialect.workOffset().isPresent()) {
      line("G" + dialect.workOffset().orElse(54));
    }
    if (!machining.isBeam()) {
      exactHeight = machining.passes().safeHeight();
      height = rounding.count(exactHeight);
      line(("G0 Z" + number(height) + " " + filled(post.lengthOffset())).strip());
    }
  }

  private String filled(String line) {
    return line.replace(
            "{program}", String.valueOf(10_000 + machining.dialect().programNumber()).substring(1))
        .replace("{tool}", String.valueOf(machining.toolNumber()))
        .replace("{blend}", pointed(precision.tolerance() * precision.scale() / 10, 7));
  }

  private void line(String line) {
    if (machining.dialect().lineNumbers() && "(;%".indexOf(line.charAt(0)) < 0) {
      lineNumber = lineNumber % 99_999 + 1;
      text.append('N').append(lineNumber).append(' ');
    }
    text.append(line).append('\n');
  }

  private static String pointed(double value, int decimals) {
    String digits = Decimals.trimmed(value, decimals);
    return digits.indexOf('.') < 0 ? digits + ".0" : digits;
  }

  private String number(long count) {
    return pointed((double) count / Math.pow(10, precision.decimals()), precision.decimals());
  }

  private String place(Rounding.Spot spot) {
    return " X" + number(spot.x()) + " Y" + number(spot.y());
  }

  private void step(Step step) {
    if (step instanceof Step.Remark remark) {
      line(Comment.line(post, remark.text()));
    } else if (step instanceof Step.Rapid rapid) {
      at = rounding.spot(rapid.to());
      line("G0" + place(at));
    } else if (step instanceof Step.RapidZ rapid) {
      vertical(rapid.z()).ifPresent(word -> line("G0" + word));
    } else if (step instanceof Step.FeedZ move) {
      vertical(move.z()).ifPresent(word -> fed("G1" + word, move.feed()));
    } else if (step instanceof Step.Feed move) {
      along(move);
    } else if (step instanceof Step.Compensate move) {
      at = rounding.spot(move.to());
      String code =
          move.side() == Step.Side.NONE
              ? "G40"
              : ((move.side() == Step.Side.LEFT ? "G41 " : "G42 ") + filled(post.register()))
                  .strip();
      fed("G1 " + code + place(at), move.feed());
    } else if (step instanceof Step.Power power) {
      power(power.on());
    } else {
      line("M0");
    }
  }

  /** Returns the Z word for a height, unless the cutter is there already. */
  private Optional<String> vertical(double z) {
    long before = height;
    exactHeight = z;
    height = rounding.count(z);
    return height == before ? Optional.empty() : Optional.of(" Z" + number(height));
  }

  private void along(Step.Feed step) {
    double top = exactHeight;
    for (Rounding.Move move : rounding.moves(at, step.along())) {
      String z =
          machining.isBeam() ? "" : vertical(top + move.share() * (step.z() - top)).orElse("");
      if (move.centre().isPresent()) {
        Rounding.Spot centre = move.centre().get();
        fed(
            (move.clockwise() ? "G2" : "G3")
                + place(move.to())
                + z
                + " I"
                + number(centre.x() - at.x())
                + " J"
                + number(centre.y() - at.y()),
            step.feed());
      } else if (!move.to().is(at) || !z.isEmpty()) {
        fed("G1" + place(move.to()) + z, step.feed());
      }
      at = move.to();
    }
  }

  private void fed(String move, double rate) {
    int decimals = post.units(units) == Units.MM ? 1 : 2;
    String word =
        " F"
            + pointed(
                Math.max(
                    Decimals.down(rate * precision.scale(), decimals), Math.pow(10, -decimals)),
                decimals);
    boolean fits =
        move.length() + word.length() + (machining.dialect().lineNumbers() ? "N99999 ".length() : 0)
            <= LONGEST_LINE;
    if (!word.equals(feed) && !fits) {
      line("G1" + word);
    }
    line(word.equals(feed) || !fits ? move : move + word);
    feed = word;
  }

  private void power(boolean on) {
    boolean cooled = machining.coolant() != Machining.Coolant.OFF;
    if (!on) {
      line("M5");
      if (cooled) {
        line("M9");
      }
      return;
    }
    if (cooled) {
      line(machining.coolant() == Machining.Coolant.FLOOD ? "M8" : "M7");
    }
    line("M3 S" + Decimals.trimmed(machining.speed(), 0));
    if (machining.runUp() >= 0.001) {
      line(
          switch (post.dwell()) {
            case P_SECONDS -> "G4 P" + pointed(machining.runUp(), 3);
            case P_MILLISECONDS -> "G4 P" + Math.round(1000 * machining.runUp());
            case F_SECONDS -> "G4 F" + pointed(machining.runUp(), 3);
          });
      // Some controllers take the dwell's word as the feed, so the next move states its own.
      feed = "";
    }
  }
}
