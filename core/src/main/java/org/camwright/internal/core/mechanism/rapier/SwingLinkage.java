package org.camwright.internal.core.mechanism.rapier;

import org.camwright.internal.core.geometry.MovingPoint;
import org.camwright.internal.core.geometry.UnsoundDesign;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Extremes;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.math.Jet;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.linkage.Triangle;
import org.camwright.internal.core.units.Units;

/**
 * A four-bar whose input swings from one angle to a greater one, on one branch.
 *
 * @param branch +1 if the output's joint is left of the line from the input's joint to the output's
 *     pivot
 */
public record SwingLinkage(
    double ground,
    double input,
    double coupler,
    double output,
    double inputStart,
    double inputSwing,
    int branch) {

  /**
   * Finds the coupler and the output that join two pairs of positions. This is Freudenstein's
   * equation at both: the coupler's length must be the same, which is linear in the output's.
   */
  public static SwingLinkage between(
      double ground,
      double input,
      double inputStart,
      double inputSwing,
      double outputStart,
      double outputSwing,
      Units units)
      throws UnsoundDesign {
    Vec pivot = new Vec(ground, 0);
    Vec first = pivot.minus(Vec.polar(input, inputStart));
    Vec last = pivot.minus(Vec.polar(input, inputStart + inputSwing));
    Vec from = Vec.polar(1, outputStart);
    Vec to = Vec.polar(1, outputStart + outputSwing);
    double output = (first.dot(first) - last.dot(last)) / (2 * (to.dot(last) - from.dot(first)));
    if (!(output > 1e-6 * ground && output < 1000 * ground)) {
      throw new UnsoundDesign(
          "the synthesis gives the output link "
              + (output < 0 && output > -1000 * ground
                  ? "a negative length, " + units.length(output)
                  : "no usable length")
              + ", so no such four-bar joins the two positions");
    }
    int branch = first.cross(from) > 0 ? 1 : -1;
    if (branch * last.cross(to) <= 0) {
      throw new UnsoundDesign(
          "the two positions lie on different branches, so the linkage would have to be taken apart between them");
    }
    SwingLinkage linkage =
        new SwingLinkage(
            ground,
            input,
            first.plus(from.times(output)).length(),
            output,
            inputStart,
            inputSwing,
            branch);
    if (!linkage.advancesThroughout() || Math.abs(linkage.swing() - outputSwing) > 1e-6) {
      throw new UnsoundDesign(
          "between the two positions the linkage passes a dead point, where it locks or its output turns back");
    }
    return linkage;
  }

  Vec pivot() {
    return new Vec(ground, 0);
  }

  /** Returns whether the loop closes, and the output moves forwards, over the whole swing. */
  boolean advancesThroughout() {
    return Extremes.min(
                angle ->
                    Triangle.margin(diagonal(angle), coupler, output) > 0
                        ? outputAngle(Jet.variable(angle)).d1()
                        : -1,
                Grid.uniform(inputStart, inputStart + inputSwing, 24))
            .value()
        > 1e-6;
  }

  private double diagonal(double inputAngle) {
    return Vec.polar(input, inputAngle).distance(pivot());
  }

  public Jet outputAngle(Jet inputAngle) {
    MovingPoint diagonal = MovingPoint.fixed(pivot()).minus(MovingPoint.polar(input, inputAngle));
    // The diagonal is measured from where it starts, so that its angle does not wrap within the
    // swing.
    double start = pivot().minus(Vec.polar(input, inputStart)).angle();
    return diagonal
        .rotated(Jet.constant(-start))
        .angle()
        .plus(start)
        .plus(
            Triangle.angle(diagonal.length(), output, coupler)
                .negate()
                .plus(Math.PI)
                .times(branch));
  }

  /** Returns how far the output has turned from its start. */
  public Jet turned(Jet inputAngle) {
    return outputAngle(inputAngle).minus(outputAngle(Jet.constant(inputStart)).value());
  }

  double swing() {
    return turned(Jet.constant(inputStart + inputSwing)).value();
  }

  /** Returns the input angle at which the output has turned so far. */
  Jet inputAngle(Jet turned) {
    MovingPoint joint =
        MovingPoint.fixed(pivot())
            .plus(
                MovingPoint.polar(
                    output, turned.plus(outputAngle(Jet.constant(inputStart)).value())));
    Vec startJoint = pivot().plus(Vec.polar(output, outputAngle(Jet.constant(inputStart)).value()));
    Jet angle =
        joint
            .angle()
            .plus(
                Triangle.angle(joint.length(), input, coupler)
                    .times(Math.signum(startJoint.cross(Vec.polar(1, inputStart)))));
    double middle = inputStart + inputSwing / 2;
    return angle.plus(middle + Angles.signed(angle.value() - middle) - angle.value());
  }

  public double transmission(double inputAngle) {
    return Triangle.angleOpposite(diagonal(inputAngle), coupler, output);
  }

  /**
   * Returns how far the transmission angle strays from square. It is extreme at the ends, or where
   * the input lies on the ground line.
   */
  double worstTransmission() {
    double worst = 0;
    double onLine = Math.PI * Math.ceil(inputStart / Math.PI);
    for (double angle :
        new double[] {
          inputStart, Math.min(onLine, inputStart + inputSwing), inputStart + inputSwing
        }) {
      worst = Math.max(worst, Math.abs(transmission(angle) - Math.PI / 2));
    }
    return worst;
  }

  SwingLinkage withOutput(double length) {
    return new SwingLinkage(ground, input, coupler, length, inputStart, inputSwing, branch);
  }
}
