package org.camwright.internal.core.report.linkage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Jet;
import org.camwright.internal.core.mechanism.OutputMotion;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.mechanism.linkage.Kinematics;
import org.camwright.internal.core.mechanism.linkage.LinkageLimits;
import org.camwright.internal.core.mechanism.linkage.Strokes;
import org.camwright.internal.core.mechanism.linkage.Transmission;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.report.Body;
import org.camwright.internal.core.report.Comparison;
import org.camwright.internal.core.report.Exhibit;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.report.MotionReport;
import org.camwright.internal.core.report.Sheet;
import org.camwright.internal.core.report.Study;
import org.camwright.internal.core.report.TransmissionReport;
import org.camwright.internal.core.units.Quantity;

/** Reports the motion of any linkage. */
final class LinkageStudy {
  static final String TITLE = "Linkage";

  private static final List<String> RATES = List.of("", "velocity", "acceleration");

  private final Kinematics kinematics;
  private final LinkageLimits limits;
  private final Setting setting;
  private final Findings findings;
  private final OutputMotion output;
  private final Optional<Transmission> transmission;

  LinkageStudy(
      Kinematics kinematics,
      LinkageLimits limits,
      OptionalDouble at,
      MotionReport.Source source,
      Findings findings,
      Setting setting) {
    this.kinematics = kinematics;
    this.limits = limits;
    this.setting = setting;
    this.findings = findings;
    this.output =
        new OutputMotion(kinematics.output().motion(), kinematics.output().angular(), setting);
    this.transmission =
        kinematics
            .transmission()
            .map(angle -> new Transmission(angle, output.cycle().grid(), limits.transmission()));
    new MotionReport(output, setting).report(findings, limits.output(), source);
    transmission.ifPresent(
        found ->
            new TransmissionReport(found)
                .report(
                    findings,
                    (source == MotionReport.Source.LINKS
                            ? "a shorter crank"
                            : "a shorter stroke of the cam")
                        + ", or longer links that meet more nearly square, improves it"));
    reportReversals();
    at.ifPresent(this::reportAt);
  }

  OutputMotion output() {
    return output;
  }

  private void reportReversals() {
    Strokes.of(output).ifPresent(this::report);
  }

  private void report(Strokes strokes) {
    findings.figure(
        "dead_point_low",
        "Dead point at the low end, input at",
        Angles.degrees(strokes.lowDeadPoint()),
        Quantity.ANGLE);
    findings.figure(
        "dead_point_high",
        "Dead point at the high end, input at",
        Angles.degrees(strokes.highDeadPoint()),
        Quantity.ANGLE);
    findings.figure(
        "time_ratio", "Time ratio, slow stroke to quick", strokes.timeRatio(), Quantity.NUMBER);
    if (strokes.count() > 1) {
      findings.figure("strokes", "Strokes out and back in a turn", strokes.count(), Quantity.COUNT);
    }
  }

  private void reportAt(double angle) {
    Findings at = findings.under("at");
    String when = ", at " + Quantity.direction(angle);
    at.figure("input_angle", "State asked for at", Angles.degrees(angle), Quantity.ANGLE);
    for (Kinematics.Link link : kinematics.links()) {
      Jet state = link.motion().at(angle).atRate(setting.rate());
      at.figure(
          key(link, 0),
          label(link, 0) + when,
          link.angular() ? Angles.degrees(state.value()) : state.value(),
          MotionReport.quantity(0, link.angular(), setting));
      for (int order = 1; order <= 2 && setting.speed().isPresent(); order++) {
        at.figure(
            key(link, order),
            label(link, order) + when,
            state.derivative(order),
            MotionReport.quantity(order, link.angular(), setting));
      }
    }
    transmission.ifPresent(
        found ->
            at.figure(
                "transmission_angle",
                "Transmission angle" + when,
                Math.toDegrees(found.angle().applyAsDouble(angle)),
                Quantity.ANGLE));
  }

  private static String word(Kinematics.Link link, int order) {
    return order > 0 ? RATES.get(order) : link.angular() ? "angle" : "position";
  }

  private static String key(Kinematics.Link link, int order) {
    return switch (link.member()) {
          case ROCKER -> "rocker";
          case COUPLER, YOKE -> "coupler";
          case SLIDER, BLOCK -> "slider";
          case POINT_X -> "point_x";
          case POINT_Y -> "point_y";
        }
        + "_"
        + word(link, order);
  }

  private static String label(Kinematics.Link link, int order) {
    return switch (link.member()) {
          case ROCKER -> "Rocker";
          case COUPLER -> "Coupler";
          case YOKE -> "Yoke";
          case SLIDER -> "Slider";
          case BLOCK -> "Block on the yoke";
          case POINT_X -> "Coupler point's x";
          case POINT_Y -> "Coupler point's y";
        }
        + " "
        + word(link, order);
  }

  Study finish(List<Part> parts, Supplier<List<Body>> bodies, Optional<Comparison> comparison) {
    return new Study(
        TITLE,
        findings,
        parts,
        () -> {
          List<Exhibit> exhibits =
              new ArrayList<>(
                  comparison
                      .map(found -> found.plots(limits.output()))
                      .orElseGet(
                          () ->
                              new MotionReport(output, setting).plots("Output", limits.output())));
          transmission.ifPresent(found -> exhibits.add(new TransmissionReport(found).plot()));
          for (Kinematics.Link link : kinematics.links()) {
            // The output's rates are in the first plots already.
            for (int order = 0;
                order <= (link.member() == kinematics.output().member() ? 0 : 2);
                order++) {
              exhibits.add(plot(link, order));
            }
          }
          return new Sheet(bodies.get(), Sheet.evenly(6), exhibits);
        });
  }

  private Exhibit.Plot plot(Kinematics.Link link, int order) {
    double scale = order == 0 && link.angular() ? 180 / Math.PI : Math.pow(setting.rate(), order);
    return Exhibit.Plot.of(
        key(link, order),
        label(link, order),
        MotionReport.quantity(order, link.angular(), setting),
        angle -> scale * link.motion().at(angle).derivative(order),
        link.motion().grid());
  }
}
