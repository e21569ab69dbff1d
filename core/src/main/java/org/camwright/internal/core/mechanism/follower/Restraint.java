package org.camwright.internal.core.mechanism.follower;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.mechanism.cam.Blank;
import org.camwright.internal.core.mechanism.cam.Rotation;

/**
 * What brings the follower back. All but a spring are a second contact, which takes the load when
 * the first would pull.
 */
public sealed interface Restraint {
  static Restraint yoke(double breadth) {
    return new Yoke(breadth);
  }

  /** Returns the second contact at a shaft angle, given the first. */
  Optional<Contact> contact(Contact first, double shaftAngle);

  /** The kinds of restraint, for what is worded or drawn differently for each. */
  enum Kind {
    SPRING,
    YOKE,
    GROOVE,
    CONJUGATE
  }

  Kind kind();

  /** Returns the distance between a yoke's faces, or else zero. */
  default double breadth() {
    return 0;
  }

  default boolean hasSecondContact() {
    return kind() != Kind.SPRING;
  }

  /** Returns the height of the cam's working wall, if the job gives it. */
  default OptionalDouble wallHeight(Blank blank) {
    return blank.thickness();
  }

  /** Returns how far from the shaft a second cam or a plate reaches, or else zero. */
  default double reach() {
    return 0;
  }

  /** A spring or a weight. */
  record Spring() implements Restraint {
    @Override
    public Kind kind() {
      return Kind.SPRING;
    }

    @Override
    public Optional<Contact> contact(Contact first, double shaftAngle) {
      return Optional.empty();
    }
  }

  /**
   * A yoke's other face. Opposite points of a constant-breadth cam share their normal and their
   * centre of curvature.
   */
  record Yoke(double breadth) implements Restraint {
    @Override
    public Kind kind() {
      return Kind.YOKE;
    }

    @Override
    public Optional<Contact> contact(Contact first, double shaftAngle) {
      return Optional.of(first.across(-breadth, breadth - first.camRadius()));
    }
  }

  /** A groove's outer wall, in a plate of that radius. */
  record OuterWall(double grooveWidth, double depth, Supplier<Double> plateRadius)
      implements Restraint {
    @Override
    public Kind kind() {
      return Kind.GROOVE;
    }

    @Override
    public OptionalDouble wallHeight(Blank blank) {
      return OptionalDouble.of(depth);
    }

    @Override
    public double reach() {
      return plateRadius.get();
    }

    @Override
    public Optional<Contact> contact(Contact first, double shaftAngle) {
      return Optional.of(
          first.across(2 * first.mount().rollerRadius(), -first.camRadius() - grooveWidth));
    }
  }

  /** A second roller or face on a conjugate cam. */
  record Conjugate(Mount mount, Cycle position, Rotation rotation, Curve surface)
      implements Restraint {
    @Override
    public Kind kind() {
      return Kind.CONJUGATE;
    }

    @Override
    public double reach() {
      return surface.reach().value();
    }

    @Override
    public Optional<Contact> contact(Contact first, double shaftAngle) {
      return Optional.of(Contact.of(mount, position.at(shaftAngle), rotation));
    }
  }
}
