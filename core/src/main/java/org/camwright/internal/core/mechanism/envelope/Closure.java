package org.camwright.internal.core.mechanism.envelope;

import java.util.OptionalDouble;
import org.camwright.internal.core.mechanism.cam.Blank;
import org.camwright.internal.core.units.Criterion;

/** How a motion cam keeps its follower to the program. */
public sealed interface Closure {
  /** One cam, with a spring or in a yoke. */
  record Single() implements Closure {}

  /**
   * A second cam, under the follower's mirror image.
   *
   * @param baseRadius the second cam's, if it differs from the first's
   * @param clearance how much the second cam is relieved all round
   */
  record Conjugate(OptionalDouble baseRadius, double clearance) implements Closure {}

  /**
   * A groove in the face of a round plate.
   *
   * @param rim the plate's width outside the groove
   * @param clearance how much wider than the roller the groove is
   */
  record Grooved(double depth, double rim, double clearance) implements Closure {
    /** Judges the floor that holds the rim on. */
    public Criterion floorCriterion(Blank blank) {
      return blank.minWall().atLeast(blank.thickness().orElseThrow() - depth);
    }

    public Criterion rimCriterion(Blank blank) {
      return blank.minWall().atLeast(rim);
    }
  }
}
