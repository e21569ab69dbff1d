package org.camwright.internal.core.report.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.mechanism.cam.Cam;
import org.camwright.internal.core.mechanism.cam.Driven;
import org.camwright.internal.core.mechanism.envelope.Layout;
import org.camwright.internal.core.mechanism.envelope.MotionCam;
import org.camwright.internal.core.mechanism.motion.MotionProgram;
import org.camwright.internal.core.mechanism.profile.OutlineProfile;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.CheckId;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.report.MotionReport;
import org.camwright.internal.core.units.Criterion;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Status;

/**
 * Says how certain the results of a cam that was fitted to a table are. The whole design is
 * measured again on each rival of the fit. A result's doubt is the most by which a rival moves it,
 * and is taken both ways.
 */
public final class DoubtReport {
  /** A result that may be off by more than this share of itself is too rough to design by. */
  private static final double ROUGH = 0.25;

  /**
   * An acceleration that moves the output by less than this many tolerances in a radian is none, as
   * on a plain circle, and its share of doubt means nothing.
   */
  private static final double STILL = 50;

  private static final String CURE = "measure more points, or to a finer step";

  private static final String ALSO = ". Also, ";

  private final Margins own;
  private final List<Margins> rivals;
  private final boolean angular;
  private final Setting setting;
  private final Findings findings = new Findings("outline");
  private final List<String> ranges = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();

  private DoubtReport(Margins own, List<Margins> rivals, boolean angular, Setting setting) {
    this.own = own;
    this.rivals = rivals;
    this.angular = angular;
    this.setting = setting;
  }

  /** Returns the findings for a cam from a table of lifts, and none for any other motion. */
  public static Findings of(Layout layout, Setting setting) {
    MotionCam design = layout.design();
    Optional<String> dwells = Optional.empty();
    if (design.lift().scatter() > 0) {
      Cycle lift = design.lift().cycle();
      dwells =
          DwellDoubt.of(design.lift().scatter(), lift.max().value() - lift.min().value(), setting);
    }
    if (design.lift().rivals().isEmpty()) {
      return dwells.isPresent() ? unbounded(dwells) : new Findings("outline");
    }
    List<Margins> rivals = new ArrayList<>();
    for (MotionProgram lift : design.lift().rivals()) {
      MotionCam rival =
          new MotionCam(
              lift, design.size(), design.closure(), design.follower(), design.blank(), List.of());
      Optional<Layout> laid = Layout.of(rival, layout.radii(), setting);
      if (laid.isEmpty()) {
        return unbounded(dwells);
      }
      rivals.add(Margins.of(laid.get(), setting));
    }
    return new DoubtReport(
            Margins.of(layout, setting), rivals, design.follower().isAngular(), setting)
        .findings(dwells);
  }

  /** Returns the findings for a cam from a table of points, and none for any other shape. */
  public static Findings of(Cam cam, Optional<Driven> driven, Setting setting) {
    if (!(cam.profile() instanceof OutlineProfile profile) || profile.rivals().isEmpty()) {
      return new Findings("outline");
    }
    List<Margins> rivals =
        profile.rivals().get().stream()
            .map(curve -> new OutlineProfile(curve, List.of(), profile.title()))
            .map(rival -> Margins.of(new Cam(rival, cam.shaft(), cam.blank()), driven, setting))
            .toList();
    // The scatter is about the same share of any output's stroke as of the cam's own throw.
    double stroke = cam.reach().value() - Math.abs(cam.outline().nearest(Vec.ORIGIN).distance());
    Optional<String> dwells =
        driven.flatMap(any -> DwellDoubt.of(profile.scatter(), stroke, setting));
    boolean angular = driven.filter(Driven::isAngular).isPresent();
    return rivals.isEmpty()
        ? unbounded(dwells)
        : new DoubtReport(Margins.of(cam, driven, setting), rivals, angular, setting)
            .findings(dwells);
  }

  private static Findings unbounded(Optional<String> dwells) {
    Findings findings = new Findings("outline");
    findings.check(
        Check.of(
            CheckId.FIT_DOUBT,
            Status.WARN,
            "the points leave the shape so open that no radius or acceleration can be trusted: "
                + CURE
                + dwells.map(ALSO::concat).orElse("")));
    return findings;
  }

  private Findings findings(Optional<String> dwells) {
    double radiusDoubt = doubt(Margins::radius);
    if (radiusDoubt > 0) {
      boolean signed = own.rules().containsKey(CheckId.UNDERCUT);
      range(
          "min_radius",
          "smallest radius of curvature",
          own.radius(),
          radiusDoubt,
          signed,
          Quantity.LENGTH);
      rough("smallest radius of curvature", own.radius(), radiusDoubt, setting.tolerance());
    }
    if (own.acceleration().isPresent()) {
      double peak = own.acceleration().get().peak();
      String name = own.acceleration().get().name();
      double doubt =
          doubt(
              margins ->
                  margins
                      .acceleration()
                      .map(Margins.Acceleration::peak)
                      .orElse(Double.POSITIVE_INFINITY));
      if (Double.isInfinite(doubt)) {
        return unbounded(dwells);
      }
      Quantity quantity = MotionReport.quantity(2, angular, setting);
      range("max_acceleration", name, peak, doubt, false, quantity);
      double slight = angular ? 0 : STILL * setting.tolerance() * setting.rate() * setting.rate();
      rough(name, peak, doubt, slight);
    }
    own.rules().forEach(this::verdict);
    boolean said = !ranges.isEmpty() || !faults.isEmpty();
    if (said || dwells.isPresent()) {
      findings.check(
          Check.of(
              CheckId.FIT_DOUBT,
              Status.warnUnless(faults.isEmpty() && dwells.isEmpty()),
              (ranges.isEmpty() ? "" : "the points allow " + String.join(", and ", ranges))
                  + (ranges.isEmpty() || faults.isEmpty() ? "" : ". So ")
                  + (faults.isEmpty() ? "" : String.join(", and ", faults) + ": " + CURE)
                  + dwells.map(words -> said ? ALSO + words : words).orElse("")));
    }
    return findings;
  }

  private double doubt(ToDoubleFunction<Margins> result) {
    return rivals.stream()
        .mapToDouble(rival -> Math.abs(result.applyAsDouble(rival) - result.applyAsDouble(own)))
        .max()
        .orElse(0);
  }

  /** Takes whether the result can be below zero, as an undercut's radius is. */
  private void range(
      String key, String name, double value, double doubt, boolean signed, Quantity quantity) {
    double low = signed ? value - doubt : Math.max(0, value - doubt);
    String label = Character.toUpperCase(name.charAt(0)) + name.substring(1);
    boolean lessIsWorse = quantity == Quantity.LENGTH;
    findings.headline(
        key + (lessIsWorse ? "_low" : "_high"),
        label + " at worst",
        lessIsWorse ? low : value + doubt,
        quantity);
    findings.figure(
        key + (lessIsWorse ? "_high" : "_low"),
        label + " at best",
        lessIsWorse ? value + doubt : low,
        quantity);
    ranges.add(
        "a "
            + name
            + " of "
            + quantity.figure(low, setting.units())
            + " to "
            + quantity.show(value + doubt, setting.units()));
  }

  private void rough(String name, double value, double doubt, double slight) {
    if (doubt > Math.max(slight, ROUGH * Math.abs(value))) {
      faults.add("the " + name + " is only a rough guess");
    }
  }

  /** Notes a rule that a rival judges otherwise, or whose limit is within the doubt. */
  private void verdict(CheckId check, Criterion criterion) {
    ToDoubleFunction<Margins> value =
        margins -> margins.rules().getOrDefault(check, criterion).value();
    if (Math.abs(criterion.value() - criterion.limit()) < doubt(value)
        || rivals.stream()
            .anyMatch(
                rival ->
                    rival.rules().getOrDefault(check, criterion).status() != criterion.status())) {
      faults.add("the " + check.word() + " check could go either way");
    }
  }
}
