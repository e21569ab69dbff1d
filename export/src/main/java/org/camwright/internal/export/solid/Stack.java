package org.camwright.internal.export.solid;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.part.PartId;
import org.camwright.internal.core.units.Units;

/**
 * How far along the shaft each part of an assembly stands. The parts of one layer share their
 * middle plane, and a gap parts each layer from the next. The first part's back is at z = 0.
 */
public final class Stack {
  private Stack() {}

  /** Returns the z of each part's back. Every part must have a thickness. */
  public static Map<PartId, Double> backs(List<Part> parts, Units units) {
    SortedMap<Integer, Double> depths = new TreeMap<>();
    parts.forEach(part -> depths.merge(part.id().layer(), thickness(part), Math::max));
    // About a washer.
    double gap = units.pick(1, 0.04);
    Map<PartId, Double> backs = new EnumMap<>(PartId.class);
    for (Part part : parts) {
      int layer = part.id().layer();
      double behind = 0;
      for (double depth : depths.headMap(layer).values()) {
        behind += depth + gap;
      }
      backs.put(part.id(), behind + (depths.getOrDefault(layer, 0.0) - thickness(part)) / 2);
    }
    double datum = backs.getOrDefault(parts.get(0).id(), 0.0);
    backs.replaceAll((id, z) -> z - datum);
    return backs;
  }

  private static double thickness(Part part) {
    return part.thickness().orElseThrow();
  }
}
