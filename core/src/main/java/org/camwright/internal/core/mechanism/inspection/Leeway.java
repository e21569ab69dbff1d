package org.camwright.internal.core.mechanism.inspection;

import java.util.function.DoubleUnaryOperator;
import org.camwright.internal.core.math.Extremes;
import org.camwright.internal.core.math.Extremum;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.mechanism.cam.Breadth;
import org.camwright.internal.core.mechanism.cam.Cam;
import org.camwright.internal.core.mechanism.follower.Contact;
import org.camwright.internal.core.mechanism.follower.FollowerRun;
import org.camwright.internal.core.mechanism.linkage.CamLinkage;
import org.camwright.internal.core.mechanism.linkage.YokeGain;
import org.camwright.internal.core.units.Criterion;
import org.camwright.internal.core.units.Status;

/**
 * What a profile tolerance can do to an output, to the first order. It misses about the square of
 * the tolerance over the cam's radius.
 *
 * @param error how far out of place the output can be either way, against the shaft angle: a
 *     length, or radians
 */
public record Leeway(DoubleUnaryOperator error, Grid grid) {
  /**
   * The play between a follower and the two surfaces that hold it. It is negative where they bind.
   */
  public record Play(double least, double most) {
    /** Returns it if each surface is anywhere in a band of that width, and so out by half of it. */
    public Play within(double tolerance) {
      return new Play(least - tolerance, most + tolerance);
    }

    /** Returns the play of a cam between two faces that are an opening apart. */
    public static Play inYoke(Breadth breadth, double opening) {
      return new Play(opening - breadth.most().value(), opening - breadth.least().value());
    }

    /** Warns if it can bind, since a cam need not be made at the end of its band. */
    public Criterion criterion() {
      return new Criterion(least, 0, Status.warnUnless(least >= -Tolerances.SAME_POINT));
    }
  }

  /**
   * A follower is out of place by the push along the common normal over the lever at the contact,
   * as in {@link MadeMotion}. Of two contacts the one with the shorter lever counts.
   */
  public static Leeway of(FollowerRun run, double tolerance) {
    return new Leeway(
        angle -> {
          Contact first = run.contact(angle);
          Contact second = run.restraint().contact(first, angle).orElse(first);
          return tolerance / 2 / Math.min(Math.abs(first.lever()), Math.abs(second.lever()));
        },
        run.position().grid());
  }

  /** Takes a cam that makes a full turn in its linkage. */
  public static Leeway of(CamLinkage linkage, Cam cam, double tolerance) {
    YokeGain gain = new YokeGain(linkage.loop(), cam);
    return new Leeway(angle -> tolerance / 2 * gain.at(angle), gain.grid());
  }

  public Extremum largest() {
    return Extremes.max(error, grid);
  }
}
