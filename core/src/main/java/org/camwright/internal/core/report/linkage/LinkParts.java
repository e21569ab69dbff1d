package org.camwright.internal.core.report.linkage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.mechanism.Inertia;
import org.camwright.internal.core.mechanism.balance.Dynamics;
import org.camwright.internal.core.mechanism.linkage.Bars;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.part.PartId;
import org.camwright.internal.core.part.Plate;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.report.WallChecks;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Units;

/**
 * Makes parts of links.
 *
 * @param dynamics the masses that the forces and the balance were worked out with, if they were
 */
record LinkParts(Bars stock, Optional<Dynamics> dynamics, Units units, Findings findings) {
  /** Adds the check of the walls round the link's pins. */
  Part of(PartId id, Plate link) {
    WallChecks.of(
            id,
            link,
            (hole, diameter) -> Optional.of(link.withDiameter(hole.label(), diameter)),
            wall -> wall.neighbour().isPresent() ? "lengthen the link" : "widen the bar",
            units)
        .ifPresent(findings::check);
    double centres = link.holes().get(1).bore().orElseThrow().centre().length();
    List<String> notes =
        new ArrayList<>(List.of("Pin centres " + units.length(centres) + " apart."));
    String material = stock.material();
    if (dynamics.isPresent()) {
      Dynamics given = dynamics.get();
      Inertia stated = given.stated().get(Dynamics.Member.valueOf(id.name()));
      String depend =
          given.balance().isPresent() ? "The balance depends on " : "The forces depend on ";
      if (stated == null) {
        String density = Quantity.DENSITY.show(given.density(), units);
        material = material.isEmpty() ? density : material + ", " + density;
        notes.add(depend + "a density of " + density + ".");
      } else {
        notes.add(
            depend
                + "a mass of "
                + Quantity.MASS.show(stated.mass(), units)
                + ", which the job states. It is not worked out from this drawing.");
      }
    }
    return Part.plate(id, link, material, notes);
  }
}
