package org.camwright.internal.core.geometry.outline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camwright.internal.core.math.Extremum;
import org.camwright.internal.core.math.Vec;

/**
 * Says how far a fit may be from the truth: by a distance, and by rival splines that its readings
 * allow too. One is sharper at each peak of the acceleration or the curvature, and another is
 * milder. A third has the jumps that the readings allow but do not prove. Whatever is worked out
 * from the fit can be worked out from them, and the difference is its doubt.
 *
 * <p>Each peak is moved by {@link #DEVIATIONS} standard errors, in the way that costs least in
 * misfit and roughness. Detail that falls wholly between two readings is in no rival.
 */
final class Rivals {
  /** Chosen so that the doubt holds the truth for about 19 tables in 20, or more. */
  private static final double DEVIATIONS = 3.5;

  /** For the distance, which must hold at every place at once. */
  private static final double DISTANCE_DEVIATIONS = 5;

  /** Peaks of each sign that are moved. Lower ones decide no result. */
  private static final int MOST_PEAKS = 8;

  /** Places that are looked at in each span, beside its end. */
  private static final int PARTS = 3;

  private record Site(int span, double place, double bend, double doubt) {}

  private final SmoothingSpline fit;
  private final int measured;

  /**
   * The fit as far as it is known. It leaves out the posts of {@link Fences}, which were not
   * measured. And it lets the slope jump with the bend, as moving a jump does to the first order.
   */
  private final SmoothingSpline known;

  /** Takes how many of a fit's readings were measured. They come first. */
  Rivals(SmoothingSpline fit, int measured) {
    this.fit = fit;
    this.measured = measured;
    Knots knots = fit.knots();
    DoubleStream kinks =
        knots
            .breaks(2)
            .filter(span -> knots.at(span - Knots.DEGREE + 1) != knots.at(span))
            .mapToDouble(knots::at);
    Readings all = fit.readings();
    this.known =
        SmoothingSpline.of(
            new Readings(all.all().subList(0, measured), all.period(), all.outline()),
            knots.with(kinks),
            fit.noise(),
            fit.strength());
  }

  private double deviation(int span, double place, int order) {
    return known.deviation(known.knots().spanOf(fit.knots().middle(span)), place, order);
  }

  /** Returns the most by which the true shape may lie off the fit, and where. */
  Extremum distance() {
    Knots knots = fit.knots();
    return knots
        .spans()
        .boxed()
        .flatMap(
            span ->
                Stream.of(knots.at(span), knots.middle(span))
                    .map(
                        place ->
                            new Extremum(place, DISTANCE_DEVIATIONS * deviation(span, place, 0))))
        .max(Comparator.comparingDouble(Extremum::value))
        .orElseThrow();
  }

  /** Returns the sharper rival and the milder, and a third if there may be a further jump. */
  List<Spline> splines() {
    List<Site> sites = sites();
    List<Spline> rivals = new ArrayList<>(List.of(pushed(sites, 1), pushed(sites, -1)));
    Jumps.allowed(fit)
        .map(broken -> new Rivals(broken, measured))
        .ifPresent(broken -> rivals.add(broken.pushed(broken.sites(), -1)));
    return rivals;
  }

  /** Returns the fit with its peaks moved outwards by their doubt, or for a way of -1 inwards. */
  private Spline pushed(List<Site> sites, int way) {
    Spline rival = fit.spline();
    for (int sign = -1; sign <= 1; sign += 2) {
      for (Site peak : peaks(sites, sign)) {
        Vec across = fit.readings().across(fit.spline(), peak.span, peak.place);
        double moved = rival.at(peak.span, peak.place, 2).dot(across) - peak.bend;
        double lacking = peak.doubt - way * sign * moved;
        if (lacking > 0 && peak.doubt > 0) {
          rival =
              rival.moved(
                  fit.response(peak.span, peak.place, 2), across.times(way * sign * lacking));
        }
      }
    }
    return rival;
  }

  private List<Site> sites() {
    Knots knots = fit.knots();
    List<Site> sites = new ArrayList<>();
    for (int span : knots.spans().toArray()) {
      for (int part = 0; part < (knots.width(span + 1) == 0 ? PARTS + 1 : PARTS); part++) {
        double place = knots.at(span) + knots.width(span) * part / PARTS;
        sites.add(
            new Site(
                span,
                place,
                fit.readings().rate(fit.spline(), span, place, 2),
                DEVIATIONS * deviation(span, place, 2)));
      }
    }
    return sites;
  }

  /** Returns the sites where the bend may reach furthest one way, with the furthest last. */
  private static List<Site> peaks(List<Site> sites, int sign) {
    ToDoubleFunction<Site> reach = site -> sign * site.bend + site.doubt;
    int count = sites.size();
    List<Site> peaks =
        IntStream.range(0, count)
            .filter(
                i ->
                    reach.applyAsDouble(sites.get(i))
                        >= Math.max(
                            reach.applyAsDouble(sites.get((i + 1) % count)),
                            reach.applyAsDouble(sites.get((i + count - 1) % count))))
            .mapToObj(sites::get)
            .sorted(Comparator.comparingDouble(reach))
            .toList();
    return peaks.subList(Math.max(0, peaks.size() - MOST_PEAKS), peaks.size());
  }
}
