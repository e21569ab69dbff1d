package org.camwright.internal.core.mechanism.inspection;

import java.util.ArrayList;
import java.util.List;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.mechanism.cam.Cam;
import org.camwright.internal.core.part.Part;

/**
 * A cam as it is drawn.
 *
 * @param walls the working ones: the edge, or a groove's inner and outer wall
 * @param others the surfaces that a scan may also have taken
 */
public record Nominal(Part part, Cam cam, List<Wall> walls, List<Wall> others) {
  public static Nominal of(Part part, Cam cam) {
    List<Wall> walls = new ArrayList<>();
    List<Wall> others = new ArrayList<>();
    part.holes().forEach(hole -> others.add(new Wall(hole.curve(), Wall.Role.HOLE)));
    part.groove()
        .ifPresentOrElse(
            groove -> {
              walls.add(new Wall(groove.inner(), Wall.Role.CAM));
              walls.add(new Wall(groove.outer(), Wall.Role.OUTER));
              others.add(new Wall(part.outline(), Wall.Role.RIM));
            },
            () -> walls.add(new Wall(part.outline(), Wall.Role.CAM)));
    return new Nominal(part, cam, walls, others);
  }

  /** Returns the box round the working walls. */
  public Box bounds() {
    return walls.get(walls.size() - 1).curve().bounds();
  }

  /** Returns the length against which a deviation is large or small. */
  public double size() {
    return Math.max(bounds().width(), bounds().height());
  }
}
