package org.camwright.internal.cli.proof;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.atan2;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.report.Body;
import org.camwright.internal.core.report.Sheet;

/** The picture of a mechanism at one shaft angle. */
record Pictured(List<Body> bodies, double angle) {
  static Pictured of(Toml job, double angle) {
    return new Pictured(
        Sheet.bodies(
            Studied.of(job).analysis().studies().stream()
                .map(study -> study.sheet().get())
                .toList()),
        angle);
  }

  /** Returns where the middle of a body's own box is. */
  static Xy middle(Body body, double angle) {
    Vec middle = body.pose().apply(angle).apply(body.shapes().get(0).bounds().centre());
    return new Xy(middle.x(), middle.y());
  }

  Pictured only(Body.Role role) {
    return new Pictured(bodies.stream().filter(body -> body.role() == role).toList(), angle);
  }

  Pictured body(int index) {
    return new Pictured(List.of(bodies.get(index)), angle);
  }

  private Stream<Contour> shapes() {
    return bodies.stream()
        .flatMap(
            body -> body.shapes().stream().map(shape -> shape.placed(body.pose().apply(angle))));
  }

  Box box() {
    return shapes().map(Contour::bounds).reduce(Box::with).orElseThrow();
  }

  /** Returns the distance from a point to the nearest line. */
  double distance(Xy point) {
    return shapes()
        .flatMap(shape -> shape.segments().stream())
        .mapToDouble(segment -> segment.distance(new Vec(point.x(), point.y())))
        .min()
        .orElseThrow();
  }

  /**
   * Returns whether a point lies within some shape's outline, by the turn that it makes round it.
   */
  boolean covers(Xy point) {
    Vec from = new Vec(point.x(), point.y());
    return shapes().anyMatch(shape -> abs(winding(shape, from)) > PI);
  }

  private static double winding(Contour shape, Vec from) {
    double turn = 0;
    for (Segment segment : shape.segments()) {
      for (int i = 0; i < 8; i++) {
        Vec a = segment.at(i / 8.0).minus(from);
        Vec b = segment.at((i + 1) / 8.0).minus(from);
        turn += atan2(a.cross(b), a.dot(b));
      }
    }
    return turn;
  }

  /** Asserts that there is a pin at each joint, and that none is too large to be a pin. */
  Pictured isPinnedAt(double largest, Xy... joints) {
    List<Body> pins = only(Body.Role.PIN).bodies;
    for (Xy joint : joints) {
      assertThat(pins)
          .as("a pin at %s", joint)
          .anyMatch(pin -> middle(pin, angle).distance(joint) < 1e-5);
    }
    assertThat(pins).allMatch(pin -> pin.shapes().get(0).bounds().width() < largest);
    return this;
  }
}
