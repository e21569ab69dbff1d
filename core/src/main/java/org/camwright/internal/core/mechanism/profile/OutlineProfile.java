package org.camwright.internal.core.mechanism.profile;

import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.math.Extremes;
import org.camwright.internal.core.part.Hole;

/**
 * A profile that was read from a file.
 *
 * @param rivals if it was fitted to a table, other curves that the table allows: none if they have
 *     no bound
 * @param scatter the height of that table's noise or step, or else 0
 */
public record OutlineProfile(
    Curve curve, List<Hole> holes, String title, Optional<List<Curve>> rivals, double scatter)
    implements Profile {
  public OutlineProfile(Curve curve, List<Hole> holes, String title) {
    this(curve, holes, title, Optional.empty(), 0);
  }

  /** Returns a contour as a hole, which is a round one if it is a circle. */
  public static Hole hole(Curve curve, double tolerance) {
    Box box = curve.bounds();
    double radius = (box.width() + box.height()) / 4;
    boolean round =
        Extremes.largest(t -> curve.at(t).point().distance(box.centre()) - radius, curve.grid())
                .value()
            < tolerance / 20;
    return round
        ? new Hole.Round("hole", box.centre(), 2 * radius)
        : new Hole.Window("hole", curve);
  }

  @Override
  public Origin origin() {
    return new Origin.Given(title);
  }

  @Override
  public Kind kind() {
    return curve.pieces().stream()
            .allMatch(piece -> piece.at(0).speed() * piece.at(0.5).turn() == 0)
        ? Kind.POLYGON
        : Kind.DRAWN;
  }
}
