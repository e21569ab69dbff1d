package org.camwright.internal.gcode.post;

import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.machining.Mill;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.gcode.path.Operation;
import org.camwright.internal.gcode.path.Step;
import org.camwright.internal.gcode.path.Unplannable;

/** Writes a toolpath in a controller's dialect. */
public final class ProgramWriter implements Step.Taker {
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
      List<Operation> operations,
      List<String> remarks,
      Machining machining,
      Precision precision,
      Units units)
      throws Unplannable {
    ProgramWriter writer = new ProgramWriter(machining, precision, units);
    OwnLines.check(writer.post, machining.dialect());
    writer.open(remarks);
    operations.forEach(writer::operation);
    machining.machine().mill().ifPresent(mill -> writer.power(false));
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
    Optional<Mill> mill = machining.machine().mill();
    if (mill.isPresent()) {
      post.toolChange().forEach(line -> line(filled(line)));
    }
    if (post.statesWorkOffset() || dialect.workOffset().isPresent()) {
      line("G" + dialect.workOffset().orElse(54));
    }
    if (mill.isPresent()) {
      exactHeight = mill.get().passes().safeHeight();
      height = rounding.count(exactHeight);
      line(("G0 Z" + number(height) + " " + filled(post.lengthOffset())).strip());
      power(true);
    }
  }

  private String filled(String line) {
    return line.replace(
            "{program}", String.valueOf(10_000 + machining.dialect().programNumber()).substring(1))
        .replace(
            "{tool}",
            String.valueOf(
                machining.machine().<Integer>match(mill -> mill.cutter().number(), beam -> 1)))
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

  private void operation(Operation operation) {
    operation
        .stop()
        .ifPresent(
            stop -> {
              rapid(new Step.Rapid(stop.place()));
              power(false);
              line(Comment.line(post, stop.request()));
              line("M0");
              power(true);
            });
    line(Comment.line(post, operation.title()));
    operation.steps().forEach(step -> step.takenBy(this));
  }

  @Override
  public void rapid(Step.Rapid step) {
    at = rounding.spot(step.to());
    line("G0" + place(at));
  }

  @Override
  public void rapidZ(Step.RapidZ step) {
    vertical(step.z()).ifPresent(word -> line("G0" + word));
  }

  @Override
  public void feedZ(Step.FeedZ step) {
    vertical(step.z()).ifPresent(word -> fed("G1" + word, step.feed()));
  }

  @Override
  public void compensate(Step.Compensate step) {
    at = rounding.spot(step.to());
    String code =
        switch (step.side()) {
          case NONE -> "G40";
          case LEFT -> "G41 " + filled(post.register());
          case RIGHT -> "G42 " + filled(post.register());
        };
    fed("G1 " + code.strip() + place(at), step.feed());
  }

  @Override
  public void fire(Step.Fire step) {
    power(step.on());
  }

  /** Returns the Z word for a height, unless the cutter is there already. */
  private Optional<String> vertical(double z) {
    long before = height;
    exactHeight = z;
    height = rounding.count(z);
    return height == before ? Optional.empty() : Optional.of(" Z" + number(height));
  }

  @Override
  public void feed(Step.Feed step) {
    double top = exactHeight;
    for (Rounding.Move move : rounding.moves(at, step.along())) {
      String z = vertical(top + move.share() * (step.z() - top)).orElse("");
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
    line("M3 S" + Decimals.trimmed(machining.machine().cutter().speed(), 0));
    if (machining.machine().runUp() >= 0.001) {
      line(
          switch (post.dwell()) {
            case P_SECONDS -> "G4 P" + pointed(machining.machine().runUp(), 3);
            case P_MILLISECONDS -> "G4 P" + Math.round(1000 * machining.machine().runUp());
            case F_SECONDS -> "G4 F" + pointed(machining.machine().runUp(), 3);
          });
      // Some controllers take the dwell's word as the feed, so the next move states its own.
      feed = "";
    }
  }
}
