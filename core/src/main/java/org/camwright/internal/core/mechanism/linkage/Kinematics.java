package org.camwright.internal.core.mechanism.linkage;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.report.Body;

/**
 * The motion of a linkage that can make a full turn, against the input angle.
 *
 * @param links every moving link but the input
 * @param output the link that {@code linkage.stroke} is about
 * @param transmission the transmission angle in radians, if the linkage has one
 */
public record Kinematics(
    List<Link> links,
    Link output,
    Optional<DoubleUnaryOperator> transmission,
    Supplier<List<Body>> bodies) {
  /** A link's angle, or a slider's position. */
  public record Link(String key, String label, boolean angular, Cycle motion) {}
}
