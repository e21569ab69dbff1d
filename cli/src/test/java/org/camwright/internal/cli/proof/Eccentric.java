package org.camwright.internal.cli.proof;

import static java.lang.Math.PI;
import static java.lang.Math.asin;
import static java.lang.Math.atan2;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.function.DoubleUnaryOperator;

/** Where each kind of follower rests on {@link JobProof#ECCENTRIC}, by plane geometry. */
final class Eccentric {
  private Eccentric() {}

  static Xy centre(double angle) {
    return Xy.polar(2, -angle);
  }

  /** Returns the x of a roller's centre, which slides on the line y = offset. */
  static DoubleUnaryOperator slider(double radius, double offset) {
    return at -> centre(at).x() + sqrt(pow(10 + radius, 2) - pow(offset - centre(at).y(), 2));
  }

  /** Returns the angle of a roller's arm from the line of centres. */
  static DoubleUnaryOperator arm(double radius, double pivot, double length) {
    return at ->
        PI
            - new Xy(pivot, 0)
                .apex(length, centre(at), 10 + radius, -1)
                .minus(new Xy(pivot, 0))
                .angle();
  }

  /** Returns the angle of a swinging face from the line of centres. */
  static DoubleUnaryOperator face(double pivot, double offset) {
    return at ->
        atan2(centre(at).y(), pivot - centre(at).x())
            + asin((10 - offset) / centre(at).distance(new Xy(pivot, 0)));
  }

  /** Returns how far along that face the cam touches it, from the pivot's foot. */
  static DoubleUnaryOperator lever(double pivot, double offset) {
    return at -> sqrt(pow(centre(at).distance(new Xy(pivot, 0)), 2) - pow(10 - offset, 2));
  }

  /** Returns a position from its lowest, and times a scale. */
  static DoubleUnaryOperator lift(DoubleUnaryOperator position, double scale) {
    double lowest = Numerics.least(position);
    return at -> scale * (position.applyAsDouble(at) - lowest);
  }
}
