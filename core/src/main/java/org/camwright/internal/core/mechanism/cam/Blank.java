package org.camwright.internal.core.mechanism.cam;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.part.Walls;
import org.camwright.internal.core.units.Limit;
import org.camwright.internal.core.units.Material;
import org.camwright.internal.core.units.RulesOfThumb;
import org.camwright.internal.core.units.Units;

/**
 * All of a cam but its outline.
 *
 * @param holes about the shaft centre
 * @param material empty if the job names none; steel is then assumed for stress
 * @param density in kg/m³
 * @param minRadius the job's limit on the radius of curvature
 * @param breadthVariation how much the breadth may vary and still count as constant
 */
public record Blank(
    Rotation rotation,
    List<Hole> holes,
    OptionalDouble thickness,
    Optional<Material> material,
    double density,
    OptionalDouble minRadius,
    Limit minWall,
    Limit breadthVariation) {

  /** Returns a steel blank with no holes, and the default limits. */
  public static Blank plain(Rotation rotation, Units units) {
    return new Blank(
        rotation,
        List.of(),
        OptionalDouble.empty(),
        Optional.empty(),
        Material.STEEL.density(),
        OptionalDouble.empty(),
        Walls.usual(units),
        new Limit(RulesOfThumb.breadthVariation(units), false));
  }
}
