package org.camwright.internal.core.part;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.Pose;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.Piece;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Vec;

/** A hole right through a part. Its curve runs anticlockwise round the opening. */
public sealed interface Hole {
  /** Returns what a message or a drawing calls it, such as "bore". */
  String label();

  Curve curve();

  /** Returns the point that it is located by: the middle of its circle, or else of its bounds. */
  Vec centre();

  /** Returns what the function for its kind makes of it. */
  <T> T match(Function<Round, T> round, Function<Keyed, T> keyed, Function<Window, T> window);

  Hole shifted(Vec shift);

  /**
   * Returns the range of diameters up to its own that the hole could have, if it has a diameter.
   */
  Optional<Diameters> diameters();

  Hole withDiameter(double other);

  /** Returns whether the hole has a keyway that is left to a broach. */
  default boolean isBroached() {
    return false;
  }

  /** Returns the hole without a keyway that is left to a broach. */
  default Hole beforeBroaching() {
    return this;
  }

  /** A range of diameters. */
  record Diameters(double least, double most) {}

  /** A round hole. */
  record Round(String label, Vec centre, double diameter) implements Hole {
    @Override
    public Curve curve() {
      return Curve.circle(centre, diameter / 2);
    }

    @Override
    public Round shifted(Vec shift) {
      return new Round(label, centre.plus(shift), diameter);
    }

    @Override
    public Optional<Diameters> diameters() {
      return Optional.of(new Diameters(0, diameter));
    }

    @Override
    public Round withDiameter(double other) {
      return new Round(label, centre, other);
    }

    @Override
    public Optional<Round> bore() {
      return Optional.of(this);
    }

    @Override
    public <T> T match(
        Function<Round, T> round, Function<Keyed, T> keyed, Function<Window, T> window) {
      return round.apply(this);
    }
  }

  /**
   * A bore with a keyway.
   *
   * @param depth from the bore's circle to the keyway's floor, on the keyway's centre line
   * @param angle the direction of the keyway, in radians
   * @param standard the one that its size comes from, if any
   */
  record Keyed(
      String label,
      Vec centre,
      double diameter,
      double width,
      double depth,
      double angle,
      KeywayMaking making,
      Optional<KeywayStandard> standard)
      implements Hole {
    /** Takes a keyway of no standard. */
    public Keyed(
        String label,
        Vec centre,
        double diameter,
        double width,
        double depth,
        double angle,
        KeywayMaking making) {
      this(label, centre, diameter, width, depth, angle, making, Optional.empty());
    }

    /** Takes a keyway that is plainly milled. */
    public Keyed(
        String label, Vec centre, double diameter, double width, double depth, double angle) {
      this(label, centre, diameter, width, depth, angle, KeywayMaking.MILLED);
    }

    public Keyed made(KeywayMaking other) {
      return new Keyed(label, centre, diameter, width, depth, angle, other, standard);
    }

    @Override
    public boolean isBroached() {
      return making.broached();
    }

    @Override
    public Hole beforeBroaching() {
      return isBroached() ? new Round(label, centre, diameter) : this;
    }

    @Override
    public Curve curve() {
      double half = Math.asin(width / diameter);
      Segment.Arc bore = new Segment.Arc(Vec.ORIGIN, diameter / 2, half, Angles.TURN - 2 * half);
      Vec right = new Vec(diameter / 2 + depth, -width / 2);
      Vec left = new Vec(diameter / 2 + depth, width / 2);
      List<Segment> edge = new ArrayList<>(List.of(bore, new Segment.Line(bore.end(), right)));
      edge.addAll(making.floor(right.x(), width));
      edge.add(new Segment.Line(left, bore.start()));
      return Curve.of(new Contour(edge, true).placed(new Pose(centre, angle)));
    }

    @Override
    public Keyed shifted(Vec shift) {
      return new Keyed(label, centre.plus(shift), diameter, width, depth, angle, making, standard);
    }

    /** A key is at most half as wide as its shaft. */
    @Override
    public Optional<Diameters> diameters() {
      return Optional.of(new Diameters(Math.min(diameter, 2 * width), diameter));
    }

    @Override
    public Keyed withDiameter(double other) {
      return new Keyed(label, centre, other, width, depth, angle, making, standard);
    }

    @Override
    public <T> T match(
        Function<Round, T> round, Function<Keyed, T> keyed, Function<Window, T> window) {
      return keyed.apply(this);
    }
  }

  /** An opening of any shape. */
  record Window(String label, Curve curve) implements Hole {
    @Override
    public Window shifted(Vec shift) {
      return new Window(label, curve.placed(new Pose(shift, 0)));
    }

    @Override
    public Optional<Diameters> diameters() {
      return Optional.empty();
    }

    @Override
    public Window withDiameter(double other) {
      return this;
    }

    @Override
    public Vec centre() {
      return curve.bounds().centre();
    }

    @Override
    public <T> T match(
        Function<Round, T> round, Function<Keyed, T> keyed, Function<Window, T> window) {
      return window.apply(this);
    }
  }

  /**
   * Returns the circle that a shaft would fill: one that the hole follows for more than half a
   * turn.
   */
  default Optional<Round> bore() {

    List<Piece.Round> arcs =
        curve().pieces().stream()
            .filter(Piece.Round.class::isInstance)
            .map(Piece.Round.class::cast)
            .filter(arc -> arc.sweep() > 0.3 && arc.radius() > 0)
            .toList();
    return arcs.stream()
        .filter(
            arc ->
                arcs.stream()
                        .filter(
                            other ->
                                other.centre().distance(arc.centre())
                                        + Math.abs(other.radius() - arc.radius())
                                    < arc.radius() / 1000)
                        .mapToDouble(Piece.Round::sweep)
                        .sum()
                    > 1.1 * Math.PI)
        .findFirst()
        .map(arc -> new Round(label(), arc.centre(), 2 * arc.radius()));
  }

  /** Returns the widest of the holes that could take a shaft. */
  static Optional<Round> widestBore(List<Hole> holes) {
    return holes.stream()
        .flatMap(hole -> hole.bore().stream())
        .max(Comparator.comparingDouble(Round::diameter));
  }

  /** Returns the holes with another diameter for each round or keyed one that has that label. */
  static List<Hole> resized(List<Hole> holes, String label, double diameter) {
    return holes.stream()
        .map(hole -> hole.label().equals(label) ? hole.withDiameter(diameter) : hole)
        .toList();
  }
}
