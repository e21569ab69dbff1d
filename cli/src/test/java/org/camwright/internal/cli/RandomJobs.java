package org.camwright.internal.cli;

import java.util.List;
import java.util.SplittableRandom;

/**
 * Makes jobs of every kind from a seed, in round numbers, so that sizes often tie. Many of them
 * fail a check; few are refused.
 */
public final class RandomJobs {
  /** The kinds of job. */
  public enum Kind {
    SUPPORT,
    REULEAUX,
    DISC,
    GROOVE,
    PAIR,
    BREADTH,
    FOUR_BAR,
    SLIDER_CRANK,
    BALANCE,
    CAM_LINKAGE,
    RAPIER
  }

  private final SplittableRandom random;
  private final boolean inches;
  private final JobText job;

  /** About the cam's breadth, and the cutter's diameter, in the job's units. */
  private final double size;

  private final double cutter;

  private RandomJobs(long seed) {
    random = new SplittableRandom(seed);
    inches = chance(0.3);
    job = new JobText(inches ? "in" : "mm");
    size = length(pick(5, 10, 20, 50, 50, 80, 100, 200));
    cutter = size / pick(5, 8, 10, 20);
  }

  /** Returns a job with no [machining]. */
  public static JobText design(Kind kind, long seed) {
    return new RandomJobs(seed).make(kind);
  }

  /** Returns the same job as {@link #design}, to be milled or cut with a beam. */
  public static JobText machined(Kind kind, long seed) {
    RandomJobs maker = new RandomJobs(seed);
    maker.make(kind);
    maker.machining(kind);
    return maker.job;
  }

  private boolean chance(double share) {
    return random.nextDouble() < share;
  }

  private double pick(double... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String word(String choices) {
    String[] words = choices.split(" ", -1);
    return words[random.nextInt(words.length)];
  }

  private double length(double millimetres) {
    return inches ? millimetres / 25 : millimetres;
  }

  private void maybe(double share, String table, Object... keysAndValues) {
    if (chance(share)) {
      job.set(table, keysAndValues);
    }
  }

  private JobText make(Kind kind) {
    job.set("drive", "rpm", pick(10, 100, 300, 1500));
    switch (kind) {
      case SUPPORT, REULEAUX -> {
        shape(kind == Kind.SUPPORT);
        follower(word("yoke yoke flat roller knife"), chance(0.35));
      }
      case DISC -> disc(word("roller roller flat knife"));
      case GROOVE -> {
        disc("roller");
        job.set("cam.groove", "depth", cutter / 2);
        maybe(0.5, "cam.groove", "rim", size * pick(0.1, 0.5));
      }
      case PAIR -> {
        disc(word("roller roller flat"));
        job.set("cam", "conjugate", true);
        maybe(0.3, "cam", "conjugate_base_radius", size * pick(0.2, 0.5));
      }
      case BREADTH -> {
        double rise = pick(60, 120, 150);
        job.segment(
            "type", "rise", "angle", rise, "lift", size * pick(0.05, 0.2, 0.4), "law", law());
        job.segment("type", "dwell", "angle", 180 - rise);
        blank("motion").set("cam", "breadth", size);
        follower("yoke", false);
      }
      case FOUR_BAR -> fourBar();
      case SLIDER_CRANK ->
          bars("slider-crank")
              .set(
                  "linkage",
                  "crank",
                  size * pick(0.1, 0.5),
                  "coupler",
                  size * pick(0.4, 0.5, 1, 2),
                  "offset",
                  size * pick(0, 0.1, -0.25));
      case BALANCE -> {
        fourBar();
        job.set("linkage", "density", pick(2700, 7850));
        job.set(
            "balance",
            "crank_radius",
            size * pick(0.1, 0.25, 0.5),
            "rocker_radius",
            size * pick(0.1, 0.5));
        maybe(0.6, "balance", "gear_radius", size / 4);
        maybe(
            0.3,
            "linkage.links.coupler",
            "mass",
            1.0,
            "centre",
            List.of(size * pick(-0.5, 0.5, 3), 0.0),
            "inertia",
            0.001);
      }
      case CAM_LINKAGE -> camLinkage();
      case RAPIER -> rapier();
    }
    return job;
  }

  private String law() {
    return word(
        "parabolic harmonic cycloidal trapezoid modified-trapezoid modified-sine 3-4-5 4-5-6-7");
  }

  private JobText blank(String type) {
    job.set("cam", "type", type, "thickness", cutter * pick(1, 2), "rotation", word("cw ccw"));
    if (chance(0.8)) {
      double bore = cutter * pick(1, 2, 3, 4);
      job.set("cam", "bore", bore);
      maybe(bore > cutter ? 0.3 : 0, "cam.keyway", "width", cutter, "depth", cutter / 2);
      maybe(
          0.3,
          "cam.bolt_holes",
          "count",
          (int) pick(1, 3, 6),
          "diameter",
          cutter * pick(1, 1.5),
          "circle",
          bore + cutter * pick(2, 3));
    }
    maybe(0.25, "limits", "min_radius", size * pick(0.05, 0.2, 0.6));
    maybe(0.2, "limits", "min_wall", size * pick(0.02, 0.1));
    return job;
  }

  private void shape(boolean smooth) {
    blank(smooth ? "support" : "reuleaux")
        .set("cam", "shaft", List.of(size * pick(0, 0.1, 0.25), size * pick(0, 0.05)));
    double order = pick(3, 3, 5, 7);
    if (smooth) {
      job.set(
          "cam",
          "fourier",
          List.of(
              List.of(0, size / 2, 0),
              List.of(order, size / 2 * pick(0.3, 0.8, 1, 1.3) / (order * order - 1), 0)));
    } else {
      job.set("cam", "sides", (int) order, "breadth", size, "corner_radius", size * pick(0, 0.1));
    }
  }

  private void disc(String tip) {
    boolean swings = chance(0.35);
    double lift = swings ? pick(5, 10, 20) : size * pick(0.05, 0.1, 0.2, 0.4);
    double rise = pick(30, 60, 90, 120, 150);
    double fall = pick(30, 60, 120, 150);
    job.segment(
        "type",
        "rise",
        "angle",
        rise,
        "lift",
        lift,
        "law",
        chance(0.08) ? "constant-velocity" : law());
    job.segment("type", "dwell", "angle", 180 - rise);
    job.segment("type", "fall", "angle", fall, "lift", lift, "law", law());
    job.segment("type", "dwell", "angle", 180 - fall);
    blank("motion").set("cam", "base_radius", size * pick(0.25, 0.5, 0.5));
    follower(tip, swings);
  }

  private void follower(String tip, boolean swings) {
    job.set("follower", "type", tip, "motion", swings ? "oscillating" : "translating");
    maybe(tip.equals("roller") ? 1 : 0, "follower", "radius", cutter * pick(0.5, 1, 2));
    if (swings) {
      double pivot = size * pick(0.6, 1, 1.5, 3);
      job.set("follower", "pivot_distance", pivot);
      if (tip.equals("roller") || tip.equals("knife")) {
        job.set("follower", "arm_length", pivot * pick(0.8, 1));
      } else {
        job.set("follower", "face_offset", size * pick(0, 0.25, 0.5));
      }
    } else {
      maybe(0.3, "follower", "offset", size * pick(0.1, -0.1));
      maybe(
          0.4,
          "follower",
          "guide_length",
          size * pick(0.25, 1),
          "overhang",
          size,
          "friction",
          pick(0.05, 0.15, 0.3));
    }
    if (chance(0.4)) {
      job.set(
          "forces",
          swings ? "inertia" : "mass",
          swings ? 0.001 : pick(0.1, 20),
          "preload",
          pick(0, 5, 500),
          "spring_rate",
          pick(0, 1),
          "load",
          pick(0, 0, 20, -10));
      maybe(0.5, "limits", "contact_stress", pick(100, 400, 1200));
    }
    maybe(0.25, "limits", "pressure_angle", pick(20, 30, 45));
    maybe(0.15, "limits", "velocity", swings ? pick(0.01, 5) : size * pick(0.01, 5));
    maybe(0.15, "limits", "acceleration", swings ? 100.0 : size * 100);
    maybe(
        tip.equals("yoke") ? 0.5 : 0,
        "yoke",
        "wall",
        cutter * pick(1, 3),
        "pin_diameter",
        cutter * pick(1, 4));
  }

  private JobText bars(String type) {
    job.set(
        "linkage",
        "type",
        type,
        "bar_width",
        cutter * pick(1.25, 2, 4),
        "bar_thickness",
        cutter,
        "pin_diameter",
        cutter * pick(1, 1.25));
    maybe(0.3, "linkage", "branch", "crossed");
    return job;
  }

  private void fourBar() {
    bars("four-bar")
        .set(
            "linkage",
            "ground",
            size * pick(0.5, 1.5, 2, 2),
            "crank",
            size * pick(0.25, 0.5, 0.75, 1),
            "coupler",
            size * pick(1.25, 1.5, 2),
            "rocker",
            size * pick(1, 1.25, 1.5));
  }

  private void camLinkage() {
    shape(chance(0.5));
    switch (random.nextInt(3)) {
      case 0 ->
          job.set(
              "linkage",
              "type",
              "cam-four-bar",
              "ground",
              size * 1.6,
              "coupler",
              size * 1.4,
              "rocker",
              size * pick(0.3, 2, 2, 4));
      case 1 ->
          job.set(
              "linkage",
              "type",
              "cam-slider-crank",
              "coupler",
              size * 1.5,
              "offset",
              size * pick(0, 0.5, 2));
      default ->
          job.set(
              "linkage",
              "type",
              "cam-inverted-slider",
              "ground",
              size * 2.5,
              "rocker",
              size * pick(0, 1.5, 2.5));
    }
    maybe(0.5, "yoke", "wall", cutter * 2, "pin_diameter", cutter);
  }

  private void rapier() {
    job.set(
        "rapier",
        "reed_width",
        length(pick(1400, 1900, 3400)),
        "law",
        law(),
        "dwell",
        pick(0, 20),
        "shed_entry",
        pick(50, 60, 70),
        "gear_ratio",
        pick(10, 12),
        "wheel_diameter",
        length(400),
        "method",
        word("exact direct"));
    job.set(
        "rapier.linkage",
        "ground",
        length(500),
        "input",
        length(180),
        "input_start",
        pick(60, 75, 100),
        "input_swing",
        pick(25, 40),
        "output_start",
        chance(0.5) ? (Object) "auto" : (Object) pick(50, 60));
    maybe(0.4, "limits", "rapier_acceleration", length(pick(1e5, 1e6)));
    maybe(0.3, "limits", "pickup_velocity", length(8000));
    if (chance(0.5)) {
      job.set(
          "cam",
          "type",
          "rapier",
          "base_radius",
          length(pick(40, 80)),
          "thickness",
          length(20),
          "bore",
          length(30));
      job.set(
          "follower",
          "type",
          "roller",
          "motion",
          "oscillating",
          "radius",
          length(30),
          "pivot_distance",
          length(180),
          "arm_length",
          length(120));
    }
  }

  private void machining(Kind kind) {
    if (kind == Kind.RAPIER && !job.has("cam")) {
      return;
    }
    job.set(
        "machining",
        "post",
        word("linuxcnc grbl fanuc haas mach3 siemens marlin"),
        "feed",
        length(400));
    maybe(0.3, "machining", "tolerance", length(pick(0.005, 0.025, 0.1)));
    maybe(0.4, "machining", "tabs", (int) pick(1, 3, 4));
    maybe(0.3, "machining", "direction", "conventional");
    if (kind != Kind.GROOVE && chance(0.2)) {
      job.set(
          "machining",
          "process",
          word("laser plasma waterjet"),
          "kerf",
          length(pick(0.1, 0.2, 1.5)),
          "power",
          1000);
    } else {
      job.set(
          "machining",
          "tool_diameter",
          kind == Kind.RAPIER ? length(12) : cutter * pick(1, 1, 1, 1.5),
          "spindle",
          8000);
      maybe(0.3, "machining", "stock_to_leave", cutter / 20);
    }
  }
}
