package org.camwright.internal.core.report.linkage;

import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.part.PartId;
import org.camwright.internal.core.part.Plate;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.report.WallChecks;
import org.camwright.internal.core.units.Units;

/** Makes parts of links. */
final class LinkParts {
  private LinkParts() {}

  /** Adds the check of the walls round the link's pins. */
  static Part of(PartId id, Plate link, Units units, Findings findings) {
    WallChecks.of(
            id,
            link,
            (hole, diameter) -> Optional.of(link.withDiameter(hole.label(), diameter)),
            wall -> wall.neighbour().isPresent() ? "lengthen the link" : "widen the bar",
            units)
        .ifPresent(findings::check);
    double centres = link.holes().get(1).bore().orElseThrow().centre().length();
    return Part.plate(id, link, "", List.of("Pin centres " + units.length(centres) + " apart."));
  }
}
