package org.camwright.internal.core.mechanism.inspection;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.camwright.internal.core.units.Limit;

/**
 * A measurement, aligned and sorted out. No point of a working wall is dropped from the verdict: a
 * stray is left out only of the fit and of the surveys.
 *
 * @param band the whole width of the tolerance, if the job gives one
 * @param judged the deviations of the working walls, of which there is at least one
 * @param aside the points of holes and of a plate's rim
 * @param surveys one for each working wall
 */
public record Inspection(
    Measurement measurement,
    Alignment alignment,
    OptionalDouble band,
    Lie lie,
    List<Deviation> judged,
    List<Deviation> strays,
    List<Deviation> aside,
    List<Survey> surveys) {

  /** What an inspection shows of the cam. */
  public enum Conformance {
    /** All of it was measured, and is within the band. */
    PASS,
    /** Nothing is out, but there is no band, or not all of the cam or its size was measured. */
    UNDECIDED,
    FAIL
  }

  /**
   * Past this share of the size, points are not of this cam, and their effects are not worked out.
   */
  private static final double GROSS = 0.02;

  /** A minimum zone is sought for a cam that is within this many times its band. */
  private static final double NEARLY_IN = 2;

  /** It is sought on this many points, for speed, and then held against them all. */
  private static final int ZONE_POINTS = 1000;

  public static Inspection of(Measurement measurement, Alignment alignment, OptionalDouble band) {
    return of(measurement, alignment, band, !measurement.tellsSize());
  }

  static Inspection of(
      Measurement measurement, Alignment alignment, OptionalDouble band, boolean anySize) {
    Nominal nominal = measurement.nominal();
    Lie lie = new BestFit(measurement, alignment, anySize, band.orElse(0)).find();
    List<Deviation> all = measurement.deviations(lie.pose());
    List<Deviation> strays = Strays.among(all, band.orElse(0), nominal.size());
    Set<Deviation> left = new HashSet<>(strays);
    List<Deviation> sound = all.stream().filter(one -> !left.contains(one)).toList();
    return new Inspection(
        measurement,
        alignment,
        band,
        lie,
        all.stream().filter(Deviation::works).toList(),
        strays,
        all.stream().filter(one -> !one.works()).toList(),
        nominal.walls().stream().map(wall -> new Survey(wall, sound)).toList());
  }

  public Nominal nominal() {
    return measurement.nominal();
  }

  public Deviation highest() {
    return Collections.max(judged, Comparator.comparingDouble(Deviation::error));
  }

  public Deviation lowest() {
    return Collections.min(judged, Comparator.comparingDouble(Deviation::error));
  }

  public Deviation worst() {
    return highest().error() >= -lowest().error() ? highest() : lowest();
  }

  /** Returns the deviations of the working walls but for the strays. */
  public DoubleStream soundErrors() {
    return surveys.stream()
        .flatMap(survey -> survey.points().stream())
        .mapToDouble(Deviation::error);
  }

  public boolean isOut(double error) {
    return band.isPresent()
        && new Limit(band.getAsDouble() / 2, true).atMost(Math.abs(error)).fails();
  }

  public boolean isWhole() {
    return surveys.stream().allMatch(Survey::isWhole);
  }

  public boolean isGross() {
    return soundErrors().anyMatch(error -> Math.abs(error) > GROSS * nominal().size());
  }

  public Conformance conformance() {
    if (isOut(worst().error())) {
      return Conformance.FAIL;
    }
    return band.isPresent() && isWhole() && measurement.tellsSize()
        ? Conformance.PASS
        : Conformance.UNDECIDED;
  }

  /**
   * Returns the largest deviation in a lie that keeps the cam in its band, if least squares left it
   * outside and the same freedom allows a better one.
   */
  public OptionalDouble savedByMinimumZone() {
    if (alignment == Alignment.NONE
        || !measurement.tellsSize()
        || !isOut(worst().error())
        || isOut(worst().error() / NEARLY_IN)) {
      return OptionalDouble.empty();
    }
    Lie tightest =
        new BestFit(measurement.thinned(ZONE_POINTS), alignment, false, band.orElseThrow())
            .tightest(lie);
    return measurement.deviations(tightest.pose()).stream()
        .filter(Deviation::works)
        .mapToDouble(one -> Math.abs(one.error()))
        .max()
        .stream()
        .filter(largest -> !isOut(largest))
        .findFirst();
  }

  /** Returns how far the made wall pushes something off a place, or NaN where that is not known. */
  double push(Survey survey, Place place, double curvature) {
    // A dial's own tip has already bridged what it can.
    return measurement instanceof Dial ? survey.at(place.station()) : survey.push(place, curvature);
  }
}
