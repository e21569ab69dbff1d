package org.camwright.internal.gcode.offset;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.camwright.internal.core.machining.Mill;
import org.camwright.internal.core.machining.Tool;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.part.Hole;

/**
 * A round hole that a drill or a reamer of its size makes. It has at least one of the two.
 *
 * @param drill the one of its size, or for a reamed hole the one that goes before
 */
public record Drilling(Hole.Round hole, Optional<Tool> drill, Optional<Tool> reamer) {
  /**
   * A reamer takes at most this share of its diameter, and is left this much by an end mill. It
   * burnishes less, and chokes on more.
   */
  private static final double MOST_REAMED = 0.05;

  private static final double USUALLY_REAMED = 0.02;

  /** Returns nothing if the hole is not round, or no tool is of its size to half the tolerance. */
  static Optional<Drilling> of(Hole any, Mill mill, Setting setting) {
    return any.<Optional<Drilling>>match(
        round -> of(round, mill.others(), setting),
        keyed -> Optional.empty(),
        window -> Optional.empty());
  }

  private static Optional<Drilling> of(Hole.Round hole, List<Tool> tools, Setting setting) {
    double size = hole.diameter();
    Predicate<Tool> same = tool -> tool.isOfSize(size, setting.tolerance());
    Optional<Tool> reamer = largest(tools, Tool.Type.REAMER, same);
    if (reamer.isEmpty()) {
      return largest(tools, Tool.Type.DRILL, same)
          .map(drill -> new Drilling(hole, Optional.of(drill), Optional.empty()));
    }
    double most = Math.max(MOST_REAMED * size, setting.units().pick(0.3, 0.016));
    double least = Math.min(USUALLY_REAMED * size, setting.units().pick(0.04, 0.0015));
    return Optional.of(
        new Drilling(
            hole,
            largest(
                tools,
                Tool.Type.DRILL,
                tool ->
                    tool.diameter() >= size - most * (1 + Tolerances.SLIGHT)
                        && tool.diameter() <= size - least),
            reamer));
  }

  private static Optional<Tool> largest(List<Tool> tools, Tool.Type type, Predicate<Tool> sized) {
    return tools.stream()
        .filter(tool -> tool.type() == type && sized.test(tool))
        .max(Comparator.comparingDouble(Tool::diameter));
  }

  /**
   * Returns the smaller hole that an end mill must make, if a reamer has no drill to go before it.
   */
  Optional<Hole> pilot() {
    return drill.isPresent()
        ? Optional.empty()
        : Optional.of(hole.withDiameter((1 - USUALLY_REAMED) * hole.diameter()));
  }
}
