package org.camwright.internal.export.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.machining.Cut;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Vec;

/**
 * A cut's error, magnified so that it can be seen on the part.
 *
 * @param reach how far from a wall the lines may go
 * @param measured for each wall, the wall as it is cut
 * @param tolerance for each wall, both edges of the tolerance
 */
public record ErrorPicture(
    double factor, double reach, List<List<Vec>> measured, List<List<Vec>> tolerance) {

  public static ErrorPicture of(Cut cut, Box part, double tolerance) {
    return of(cut.walls().get(), part, tolerance);
  }

  /** Takes the error along each wall, with the outline first. */
  static ErrorPicture of(List<List<Cut.Deviation>> walls, Box part, double tolerance) {
    double largest = tolerance;
    for (int wall = 0; wall < walls.size(); wall++) {
      // Stock on the outline sets the scale too, but not that of a hole which the program leaves
      // out.
      for (Cut.Deviation at : walls.get(wall)) {
        largest = Math.max(largest, wall == 0 ? Math.abs(at.error()) : -at.error());
      }
    }
    double reach = Math.min(part.width(), part.height()) / 14;
    ErrorPicture picture =
        new ErrorPicture(
            Math.max(1, Decimals.roundStep(reach / largest)),
            reach,
            new ArrayList<>(),
            new ArrayList<>());
    for (List<Cut.Deviation> wall : walls) {
      picture.measured.add(picture.line(wall, Cut.Deviation::error));
      picture.tolerance.addAll(
          List.of(picture.line(wall, at -> tolerance), picture.line(wall, at -> -tolerance)));
    }
    return picture;
  }

  private List<Vec> line(List<Cut.Deviation> wall, ToDoubleFunction<Cut.Deviation> error) {
    return wall.stream().map(at -> moved(at, error.applyAsDouble(at))).toList();
  }

  /** Returns where a point of a wall is drawn. */
  Vec magnified(Cut.Deviation at) {
    return moved(at, at.error());
  }

  private Vec moved(Cut.Deviation at, double error) {
    return at.point().plus(at.away().times(Math.max(-reach, Math.min(reach, factor * error))));
  }
}
