package org.camwright.internal.core.mechanism.inspection;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.camwright.internal.core.mechanism.follower.Contact;
import org.camwright.internal.core.mechanism.follower.FollowerRun;
import org.camwright.internal.core.part.PartId;

/**
 * What a made cam's errors do to its follower, to the first order: the follower is out of place by
 * the push along the common normal, over the lever at the contact. Positions are in the job's unit,
 * or in radians for an arm.
 *
 * @param error of the position, while the follower bears on this cam or on a groove's inner wall
 * @param farError the same while it bears on a yoke's far face, or on a groove's outer wall
 * @param stroke if the cam was measured all round
 */
public record MadeMotion(
    FollowerRun run,
    Sampled error,
    Optional<Sampled> farError,
    OptionalDouble stroke,
    Optional<Waves> waves) {

  public static Optional<MadeMotion> of(Inspection inspection, FollowerRun run) {
    if (inspection.isGross()) {
      return Optional.empty();
    }
    PartId part = inspection.nominal().part().id();
    Gauge gauge = Gauge.of(run, part);
    Survey survey = inspection.surveys().get(0);
    // A conjugate cam pushes the follower back.
    int sense = part.isMain() ? 1 : -1;
    Sampled error =
        Sampled.of(
            angle -> {
              Contact contact = gauge.contact(angle);
              Place place = gauge.place(survey.wall(), contact, 1, angle);
              return sense
                  * inspection.push(survey, place, gauge.mount().curvature())
                  / contact.lever();
            });
    Optional<Sampled> far = farError(inspection, run, gauge).filter(Sampled::isKnownAnywhere);
    if (!error.isKnownAnywhere() && far.isEmpty()) {
      return Optional.empty();
    }
    if (!survey.isWhole()) {
      return Optional.of(new MadeMotion(run, error, far, OptionalDouble.empty(), Optional.empty()));
    }
    Sampled drawn = Sampled.of(angle -> run.position().at(angle).value());
    Sampled made = Sampled.of(angle -> drawn.at(angle) + error.at(angle));
    double gained = made.max() - made.min() - (drawn.max() - drawn.min());
    return Optional.of(
        new MadeMotion(
            run,
            error,
            far,
            OptionalDouble.of(run.motion().range() + gained),
            Waves.of(survey, gauge)));
  }

  private static Optional<Sampled> farError(Inspection inspection, FollowerRun run, Gauge gauge) {
    Survey far = inspection.surveys().get(inspection.surveys().size() - 1);
    return switch (run.restraint().kind()) {
      case SPRING, CONJUGATE -> Optional.empty();
      case YOKE, GROOVE ->
          Optional.of(
              Sampled.of(
                  angle -> {
                    Contact contact =
                        run.restraint().contact(run.contact(angle), angle).orElseThrow();
                    Place place = gauge.place(far.wall(), contact, -1, angle);
                    return -inspection.push(far, place, gauge.mount().curvature())
                        / contact.lever();
                  }));
    };
  }

  /** Returns the largest error of position, on whichever side the follower bears. */
  public double largestError() {
    return Stream.concat(Stream.of(error), farError.stream())
        .filter(Sampled::isKnownAnywhere)
        .mapToDouble(Sampled::largest)
        .max()
        .orElseThrow();
  }
}
