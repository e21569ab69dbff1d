package org.camwright.internal.input.keys;

import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.input.declaration.Condition;
import org.camwright.internal.input.declaration.KeyDraft;
import org.camwright.internal.input.declaration.NumberKey;
import org.camwright.internal.input.declaration.Range;
import org.camwright.internal.input.declaration.RowsKey;
import org.camwright.internal.input.declaration.TextKey;
import org.camwright.internal.input.declaration.Topic;
import org.camwright.internal.input.declaration.Varying;
import org.camwright.internal.input.declaration.WholeKey;

/** The keys that give a profile by its shape, which [cam] and each [[compare]] have alike. */
public final class ShapeKeys {
  /** The highest order of a Fourier series. */
  public static final int HIGHEST_ORDER = 5000;

  /** A cam is at least this many tolerances in size, or its outline would mean nothing. */
  private static final int LEAST_TOLERANCES = 10;

  /** The range of a cam's breadth or base radius. */
  static final Varying<Range> SIZE =
      new Varying.Derived<>(
          LEAST_TOLERANCES
              + " times `machining.tolerance`, up to "
              + (long) Range.LENGTH.most()
              + " mm or in",
          facts ->
              Optional.of(
                  Range.length(
                      LEAST_TOLERANCES * MachiningKeys.tolerance(facts), Range.LENGTH.most())),
          List.of(Range.LENGTH));

  private final TextKey support;
  private final RowsKey fourier;
  private final WholeKey sides;
  private final NumberKey breadth;
  private final NumberKey cornerRadius;
  private final RowsKey corners;

  /** Declares them for the job's own cam, which can also be searched for or made from a motion. */
  static ShapeKeys ofCam(Topic topic, Condition bySupport, Condition reuleaux) {
    return new ShapeKeys(topic, bySupport, reuleaux, true);
  }

  static ShapeKeys ofComparison(Topic topic, Condition bySupport, Condition reuleaux) {
    return new ShapeKeys(topic, bySupport, reuleaux, false);
  }

  private ShapeKeys(Topic topic, Condition bySupport, Condition reuleaux, boolean own) {
    Condition regular = Condition.later(() -> corners().absent());
    support =
        topic
            .key(
                "support",
                "Support function",
                "The formula gives the distance from the origin to the tangent whose normal is at the "
                    + "angle `t`, in radians."
                    + (own ? " With `breadth`, `\"auto\"` searches for the best profile." : ""))
            .when(bySupport)
            .autoWhen(own ? Condition.always() : Condition.never())
            .neededWhen(
                Condition.later(() -> fourier().absent()),
                "Add support = \"25 + 2*cos(3*t)\", or fourier = [[0, 25, 0], [3, 2, 0]]")
            .text(TextKey.Role.FORMULA);
    fourier =
        topic
            .key(
                "fourier",
                "Fourier series",
                "The series stands in place of `support`. Its orders are whole numbers up to "
                    + HIGHEST_ORDER
                    + ", and order 0 is the mean.")
            .when(own ? Situation.GIVEN_SUPPORT : bySupport)
            .rows(
                new RowsKey.Column("order", Quantity.COUNT),
                new RowsKey.Column("cosine", Quantity.LENGTH),
                new RowsKey.Column("sine", Quantity.LENGTH));
    sides =
        topic
            .key("sides", "Sides", "The polygon has this many sides, which must be an odd number.")
            .when(reuleaux)
            .neededWhen(regular, "Add sides = 3, or list the corners")
            .whole(3, 99);
    KeyDraft across =
        topic
            .key(
                "breadth",
                "Breadth",
                "The cam measures this much between parallel faces, with any rounding."
                    + (own
                        ? " For a cam from a motion it stands in place of `base_radius`, and `\"auto\"` finds "
                            + "the smallest that keeps every rule."
                        : ""))
            .when(own ? reuleaux.or(Situation.PROFILE_SEARCH).or(Situation.HALF_TURN) : reuleaux);
    breadth =
        (own
                ? across.autoWhen(Situation.FREE_BREADTH).neededWhen(Situation.PROFILE_SEARCH)
                : across)
            .neededWhen(reuleaux.and(regular))
            .number(SIZE);
    cornerRadius =
        topic
            .key(
                "corner_radius",
                "Corner radius",
                "The corners are rounded to this radius, which must be less than half the breadth.")
            .when(reuleaux)
            .number(Range.LENGTH_OR_ZERO, 0);
    corners =
        topic
            .key(
                "corners",
                "Corners",
                "The corners of an irregular polygon stand in place of `sides` and `breadth`.")
            .when(reuleaux)
            .rows(
                new RowsKey.Column("x", Quantity.LENGTH), new RowsKey.Column("y", Quantity.LENGTH));
  }

  public TextKey support() {
    return support;
  }

  public RowsKey fourier() {
    return fourier;
  }

  public WholeKey sides() {
    return sides;
  }

  public NumberKey breadth() {
    return breadth;
  }

  public NumberKey cornerRadius() {
    return cornerRadius;
  }

  public RowsKey corners() {
    return corners;
  }
}
