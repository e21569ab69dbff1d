package org.camwright.internal.gcode.post;

import java.util.Optional;
import java.util.OptionalDouble;
import org.camwright.internal.core.geometry.Pose;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.machining.Cutter;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.gcode.path.Step;

/** Writes steps about the program's origin, and keeps what the controller remembers of them. */
final class MoveWriter implements Step.Taker {
  private final Blocks blocks;
  private final Post post;
  private final Machining machining;
  private final Notation notation;
  private final Rounding rounding;
  private Cutter tool;
  private Rounding.Spot at = new Rounding.Spot(Long.MIN_VALUE, Long.MIN_VALUE);
  private long height;
  private double exactHeight;
  private String feed = "";

  /** The height to come down to once X and Y have been given, while Z is at home. */
  private OptionalDouble belowHome = OptionalDouble.empty();

  MoveWriter(Blocks blocks, Notation notation) {
    this.blocks = blocks;
    this.post = notation.post();
    this.machining = notation.machining();
    this.notation = notation;
    this.rounding = notation.rounding();
    this.tool = machining.machine().cutter();
    this.height = rounding.count(notation.top());
  }

  /** Notes the tool that the next steps are for. */
  void use(Cutter next) {
    tool = next;
  }

  private String filled(String words) {
    return words.replace("{tool}", String.valueOf(tool.number()));
  }

  /**
   * Sends Z to the top of its travel, unless it is there. The next rapid then gives X and Y first,
   * and only then the tool's length and a height.
   */
  void home(double thenDownTo) {
    if (belowHome.isEmpty()) {
      post.home().forEach(blocks::add);
    }
    belowHome = OptionalDouble.of(thenDownTo);
  }

  /** Goes to a height from one that is not known, with the tool's length applied. */
  void comeTo(double z) {
    belowHome = OptionalDouble.empty();
    exactHeight = z;
    height = rounding.count(notation.top() + z);
    rapid((" Z" + number(height) + " " + filled(post.lengthOffset())).stripTrailing());
  }

  /** Moves in the plane, and stays at home if Z is there. */
  void over(Vec point) {
    at = spot(point);
    rapid(place(at));
  }

  private Rounding.Spot spot(Vec point) {
    return rounding.spot(point.minus(machining.origin()));
  }

  private String number(long count) {
    int decimals = notation.precision().decimals();
    return Blocks.pointed((double) count / Math.pow(10, decimals), decimals);
  }

  private String place(Rounding.Spot spot) {
    return " X" + number(spot.x()) + " Y" + number(spot.y());
  }

  /** Returns the Z word for a height, unless the cutter is there already. */
  private Optional<String> vertical(double z) {
    long before = height;
    exactHeight = z;
    height = rounding.count(notation.top() + z);
    return height == before ? Optional.empty() : Optional.of(" Z" + number(height));
  }

  private void rapid(String words) {
    if (post.has(Post.Trait.FED_RAPIDS)) {
      blocks.add("G0" + words + feedWord(machining.rapid()));
      feed = "";
    } else {
      blocks.add("G0" + words);
    }
  }

  @Override
  public void rapid(Step.Rapid step) {
    over(step.to());
    belowHome.ifPresent(this::comeTo);
  }

  @Override
  public void rapidZ(Step.RapidZ step) {
    vertical(step.z()).ifPresent(this::rapid);
  }

  @Override
  public void feedZ(Step.FeedZ step) {
    vertical(step.z()).ifPresent(word -> fed("G1" + word, step.feed()));
  }

  @Override
  public void feed(Step.Feed step) {
    double top = exactHeight;
    Segment along = step.along().placed(new Pose(machining.origin().times(-1), 0));
    for (Rounding.Move move : rounding.moves(at, along, step.slack())) {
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

  @Override
  public void compensate(Step.Compensate step) {
    at = spot(step.to());
    String code =
        switch (step.side()) {
          case NONE -> "G40";
          case LEFT -> "G41 " + filled(post.register());
          case RIGHT -> "G42 " + filled(post.register());
        };
    fed("G1 " + code.strip() + place(at), step.feed());
  }

  /** G98 brings the tool back to the safe height between holes. */
  @Override
  public void cycle(Step.Cycle step) {
    if (!post.has(Post.Trait.CYCLES)) {
      step.longhand().forEach(each -> each.takenBy(this));
      return;
    }

    rapid(new Step.Rapid(step.places().get(0)));
    blocks.add("G98");
    String peck =
        step.peck().isPresent()
            ? " Q" + number(Math.max(1, rounding.count(step.peck().getAsDouble())))
            : "";
    feed = feedWord(step.feed());
    blocks.add(
        (peck.isEmpty() ? "G85" : "G83")
            + place(at)
            + " Z"
            + number(rounding.count(notation.top() + step.bottom()))
            + " R"
            + number(rounding.count(notation.top() + step.approach()))
            + peck
            + feed);
    for (Vec next : step.places().subList(1, step.places().size())) {
      at = spot(next);
      blocks.add(place(at).strip());
    }
    blocks.add("G80");
  }

  /**
   * A G1 with no move lets GRBL's laser mode light the beam to pierce, and does nothing in its
   * other mode.
   */
  @Override
  public void fire(Step.Fire step) {
    if (step.on() && post.has(Post.Trait.DARK_AFTER_RAPIDS)) {
      feed = feedWord(tool.feed());
      blocks.add("G1" + feed);
    }
    power(step.on());
  }

  private String feedWord(double rate) {
    int decimals = post.units(notation.units()) == Units.MM ? 1 : 2;
    return " F"
        + Blocks.pointed(
            Math.max(
                Decimals.down(rate * notation.precision().scale(), decimals),
                Math.pow(10, -decimals)),
            decimals);
  }

  private void fed(String move, double rate) {
    String word = feedWord(rate);
    boolean fits = blocks.fits(move + word);
    if (!word.equals(feed) && !fits) {
      blocks.add("G1" + word);
    }
    blocks.add(word.equals(feed) || !fits ? move : move + word);
    feed = word;
  }

  /** Starts the spindle or the beam and waits for it, or stops it. The coolant goes with it. */
  void power(boolean on) {
    boolean cooled = machining.coolant() != Machining.Coolant.OFF;
    if (!on) {
      blocks.add("M5");
      if (cooled) {
        blocks.add("M9");
      }
      return;
    }

    if (cooled) {
      blocks.add(machining.coolant() == Machining.Coolant.FLOOD ? "M8" : "M7");
    }
    blocks.add("M3 S" + Decimals.trimmed(tool.speed(), 0));
    double wait = machining.machine().runUp();
    if (wait >= 0.001) {
      blocks.add(
          switch (post.dwell()) {
            case P_SECONDS -> "G4 P" + Blocks.pointed(wait, 3);
            case P_MILLISECONDS -> "G4 P" + Math.round(1000 * wait);
            case F_SECONDS -> "G4 F" + Blocks.pointed(wait, 3);
          });
      // Some controllers take the dwell's word as the feed, so the next move states its own.
      feed = "";
    }
  }
}
