package org.camwright.internal.core.mechanism.linkage;

import java.util.stream.Stream;
import org.camwright.internal.core.geometry.MovingPoint;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.math.Jet;
import org.camwright.internal.core.math.Retiming;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.cam.Cam;

/**
 * How far a square yoke's output moves for each unit by which the cam's surface is out, at the
 * worst.
 *
 * <p>An error under either pair of faces shifts the pin (m, e) by as much in the yoke's frame. That
 * moves the output, and also turns the yoke. The yoke then meets the cam at another γ, which moves
 * the pin again: with the shaft held, δγ = δθ3 = (∂θ3/∂m δm + ∂θ3/∂e δe) / (1 - dθ3/dγ).
 */
public final class YokeGain {
  private final YokeLoop loop;
  private final YokeMotion yoke;
  private final Retiming retiming;

  /** Takes a cam that makes a full turn. */
  public YokeGain(YokeLoop loop, Cam cam) {
    this.loop = loop;
    this.yoke = new YokeMotion(loop, cam);
    this.retiming = yoke.retiming().orElseThrow();
  }

  public Grid grid() {
    return retiming.of(seen -> seen).grid();
  }

  /** Returns it at a shaft angle, with each pair of faces out in the direction that adds. */
  public double at(double shaftAngle) {
    MovingPoint pin = yoke.pin(Jet.variable(retiming.seen(shaftAngle).value()));
    double byTurn = loop.output(pin).d1() / (1 - loop.yokeAngle(pin).d1());
    Vec at = pin.position();
    return Stream.of(
            new MovingPoint(Jet.variable(at.x()), Jet.constant(at.y())),
            new MovingPoint(Jet.constant(at.x()), Jet.variable(at.y())))
        .mapToDouble(
            moved -> Math.abs(loop.output(moved).d1() + byTurn * loop.yokeAngle(moved).d1()))
        .sum();
  }
}
