package org.camwright.internal.core.mechanism.inspection;

import java.util.Optional;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Jet;
import org.camwright.internal.core.math.Vec;

/**
 * A made cam's breadth between parallel faces, against the direction across them.
 *
 * @param error the breadth less the drawn one
 */
public record MadeBreadth(Sampled breadth, Sampled error) {
  /** Returns it, unless the cam is a groove or no two opposite places were measured. */
  public static Optional<MadeBreadth> of(Inspection inspection) {
    if (inspection.nominal().part().groove().isPresent() || inspection.isGross()) {
      return Optional.empty();
    }
    Survey survey = inspection.surveys().get(0);
    Cycle support = inspection.nominal().cam().support();
    Sampled push =
        Sampled.of(
            direction -> {
              Vec normal = Vec.polar(1, direction);
              Jet reach = support.at(direction);
              Vec point = normal.times(reach.value()).plus(normal.left().times(reach.d1()));
              double station = survey.wall().touched(point, normal).station();
              return inspection.push(survey, new Place(survey.wall(), station, point, normal), 0);
            });
    Sampled error = Sampled.of(direction -> push.at(direction) + push.at(direction + Math.PI));
    Cycle drawn = inspection.nominal().cam().breadth();
    return Optional.of(
            new MadeBreadth(
                Sampled.of(direction -> drawn.at(direction).value() + error.at(direction)), error))
        .filter(made -> error.isKnownAnywhere());
  }
}
