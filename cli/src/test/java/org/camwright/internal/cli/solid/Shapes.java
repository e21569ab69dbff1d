package org.camwright.internal.cli.solid;

import static java.lang.Math.PI;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A job for every kind of part, and each part's volume in closed form. */
final class Shapes {
  /** A part's file without its extension, and its numbers of plane, round and spline faces. */
  record Shape(String file, double volume, int planes, int cylinders, int splines) {}

  private static final String LOBES =
      "[cam]; type = 'support'; support = '{25} + {2}*cos(3*t)'; shaft = [{-6}, 0];"
          + " thickness = {6}; ";
  private static final String YOKE = "[yoke]; clearance = {0.1}; wall = {10}; ";
  private static final String BARS = "bar_width = {20}; bar_thickness = {5}; pin_diameter = {10}; ";
  private static final String MOTION =
      "[[motion]]; type = 'rise'; angle = 120; lift = {10}; law = 'cycloidal';"
          + " [[motion]]; type = 'dwell'; angle = 60;"
          + " [[motion]]; type = 'fall'; angle = 120; lift = {10}; law = 'cycloidal';"
          + " [[motion]]; type = 'dwell'; angle = 60; ";
  private static final String DRAWN = "[cam]; type = 'outline'; thickness = {4}; file = ";

  static final Map<String, String> JOBS =
      Map.ofEntries(
          Map.entry(
              "keyed",
              LOBES
                  + "bore = {12}; [cam.keyway]; width = {4}; depth = {2}; angle = 30;"
                  + " [cam.bolt_holes]; count = 3; diameter = {4}; circle = {24}; angle = 90;"
                  + " [follower]; type = 'yoke'; motion = 'translating'; "
                  + YOKE
                  + "thickness = {4}"),
          Map.entry(
              "fork",
              LOBES
                  + "bore = {24}; [cam.keyway]; width = {8.9}; depth = {3}; angle = 0;"
                  + " make = 'relieve'; [follower]; type = 'yoke'; motion = 'oscillating';"
                  + " pivot_distance = {100}; face_offset = {20}; "
                  + YOKE
                  + "pin_diameter = {10}"),
          Map.entry(
              "dwell",
              LOBES
                  + "[linkage]; type = 'cam-four-bar'; ground = {120}; coupler = {65};"
                  + " rocker = {150}; "
                  + BARS
                  + YOKE
                  + "pin_diameter = {10}"),
          Map.entry(
              "eccentric",
              "[cam]; type = 'support'; support = '{20} + {3}*cos(t)'; bore = {8}; thickness = {6}"),
          Map.entry(
              "reuleaux", "[cam]; type = 'reuleaux'; sides = 3; breadth = {50}; thickness = {6}"),
          Map.entry(
              "groove",
              "[cam]; type = 'motion'; base_radius = {25}; bore = {12}; thickness = {14};"
                  + " [cam.groove]; depth = {8}; rim = {15}; clearance = 0;"
                  + " [cam.bolt_holes]; count = 2; diameter = {5}; circle = {105}; "
                  + MOTION
                  + "[follower]; type = 'roller'; radius = {5}"),
          Map.entry(
              "pair",
              "[cam]; type = 'motion'; base_radius = {40}; conjugate = true; clearance = 0;"
                  + " bore = {12}; thickness = {6}; "
                  + MOTION
                  + "[follower]; type = 'flat'"),
          Map.entry(
              "slider",
              "[linkage]; type = 'slider-crank'; crank = {50}; coupler = {130}; offset = {50}; "
                  + BARS),
          Map.entry(
              "bars",
              "[linkage]; type = 'four-bar'; ground = {800}; crank = {300}; coupler = {600};"
                  + " rocker = {700}; density = 2700; "
                  + BARS
                  + "[drive]; rpm = 100; [balance]; crank_radius = {50}; rocker_radius = {100};"
                  + " density = 7850; bore = {10}; gear_radius = {100}; gear_inertia = 0;"
                  + " crank_gear_ratio = 0.5; rocker_gear_ratio = 0.25; flywheel_thickness = {20}"),
          Map.entry("ellipse", DRAWN + "'ellipse.svg'"),
          Map.entry("polygon", DRAWN + "'polygon.svg'"),
          Map.entry("points", DRAWN + "'points.csv'"));

  private static final String SVG =
      "<svg xmlns='http://www.w3.org/2000/svg' width='{100}{unit}' height='{100}{unit}'"
          + " viewBox='0 0 100 100'>";

  /** The files that the jobs name. The polygon has a step, and a half round bitten out of it. */
  static final Map<String, String> DRAWINGS =
      Map.of(
          "ellipse.svg",
          SVG + "<ellipse cx='50' cy='50' rx='30' ry='20'/><circle cx='50' cy='50' r='5'/></svg>",
          "polygon.svg",
          SVG
              + "<path d='M10 10 H40 A10 10 0 0 0 60 10 H90 V60 H70 V90 H10 Z'/>"
              + "<rect x='30' y='40' width='20' height='10'/></svg>",
          "points.csv",
          IntStream.range(0, 360)
              .mapToDouble(Math::toRadians)
              .mapToObj(
                  t ->
                      String.format(
                          Locale.ROOT, "{%.6f},{%.6f}\n", 30 * Math.cos(t), 20 * Math.sin(t)))
              .collect(Collectors.joining("", "x,y\n", "")));

  private Shapes() {}

  static List<Shape> all() {
    double lobes = PI * (25 * 25 - (3 * 3 - 1) * 2 * 2 / 2.0);
    double reliefs = disc(5) - lens(2.5, 8.9 / 2 - 2.5) / 2;
    double pitch = integral(t -> Math.hypot(30 + lift(t), slope(t)));
    // The fork's face, whose normal is at 90° - β, is 100 sin β + 20 from the shaft.
    double fork = 35 + 100 + (35 - 100 * Math.cos(Math.asin((33 - 20) / 100.0)));
    double whole = Math.sqrt(3 * 600 * 600 - 20 * 20);
    return List.of(
        new Shape("keyed", 6 * (lobes - keyed(12, 4, 2) - 3 * disc(4)), 5, 8, 2),
        new Shape("keyed-yoke", 4 * (rounded(70.1, 90, 5) - rounded(50.1, 70, 2)), 10, 8, 0),
        new Shape("fork", 6 * (lobes - keyed(24, 8.9, 3) - reliefs), 4, 4, 2),
        new Shape(
            "fork-yoke",
            6 * (rounded(135 + 25, 70.1, 5) - rounded(fork, 50.1, 2) - disc(10)),
            10,
            10,
            0),
        new Shape("dwell", 6 * lobes, 2, 0, 2),
        new Shape(
            "dwell-yoke",
            6 * (rounded(25.05 + 95 + 20, 70.1, 5) - rounded(50.1, 50.1, 2) - disc(10)),
            10,
            10,
            0),
        new Shape("dwell-rocker", link(150), 4, 6, 0),
        new Shape("eccentric", 6 * (disc(40) - disc(8)), 2, 4, 0),
        new Shape("reuleaux", 6 * (PI - Math.sqrt(3)) / 2 * 50 * 50, 2, 3, 0),
        new Shape("groove", 14 * (disc(120) - disc(12) - 2 * disc(5)) - 8 * 10 * pitch, 4, 12, 4),
        new Shape("pair", 6 * (enveloped(40, 1) - disc(12)), 2, 4, 2),
        new Shape("pair-conjugate", 6 * (enveloped(50, -1) - disc(12)), 2, 4, 2),
        new Shape("slider-crank", link(50), 4, 6, 0),
        new Shape("slider-coupler", link(130), 4, 6, 0),
        new Shape("bars-crank", link(300), 4, 6, 0),
        new Shape("bars-coupler", 5 * (20 * whole - 2 * disc(10)), 6, 4, 0),
        new Shape("bars-rocker", link(700), 4, 6, 0),
        new Shape("bars-crank-counterweight", weight(300, 50, whole), 4, 5, 0),
        new Shape("bars-rocker-counterweight", weight(700, 100, whole), 4, 5, 0),
        new Shape("bars-crank-idler", idler(300, 50, whole, 0.5), 2, 4, 0),
        new Shape("bars-rocker-idler", idler(700, 100, whole, 0.25), 2, 4, 0),
        new Shape("ellipse", 4 * (PI * 30 * 20 - disc(10)), 2, 2, 2),
        new Shape("polygon", 4 * (80 * 80 - 20 * 30 - disc(20) / 2 - 20 * 10), 13, 1, 0),
        new Shape("points", 4 * PI * 30 * 20, 2, 0, 2));
  }

  private static double disc(double diameter) {
    return PI * diameter * diameter / 4;
  }

  /** Returns the area shared by two discs whose centres are twice a distance apart. */
  private static double lens(double radius, double half) {
    return 2 * radius * radius * Math.acos(half / radius)
        - 2 * half * Math.sqrt(radius * radius - half * half);
  }

  private static double rounded(double width, double height, double radius) {
    return width * height - (4 - PI) * radius * radius;
  }

  private static double keyed(double bore, double width, double depth) {
    double r = bore / 2;
    double h = width / 2;
    return disc(bore)
        + width * (r + depth)
        - h * Math.sqrt(r * r - h * h)
        - r * r * Math.asin(h / r);
  }

  private static double link(double centres) {
    return 5 * (20 * centres + disc(20) - 2 * disc(10));
  }

  /** Returns the volume of steel that weighs as much as a length of the bar. */
  private static double steel(double length) {
    return 20 * 5 * length * 2700 / 7850;
  }

  /** It cancels the moment of its link, and of half the coupler at the link's end. */
  private static double weight(double link, double radius, double coupler) {
    return (steel(link) + steel(coupler)) * link / 2 / radius;
  }

  /** It has the gear ratio times the inertia of the link, its weight and half the coupler. */
  private static double idler(double link, double radius, double coupler, double ratio) {
    double inertia =
        steel(link) * (link * link / 3 + 20 * 20 / 12.0)
            + 1.5 * weight(link, radius, coupler) * radius * radius
            + steel(coupler) / 2 * link * link;
    return 20 * PI * (Math.sqrt(2 * ratio * inertia / (20 * PI) + Math.pow(5, 4)) - 5 * 5);
  }

  /**
   * Returns the area under a flat face that is a distance from the shaft, plus or less the lift.
   */
  private static double enveloped(double distance, int sign) {
    return integral(t -> (Math.pow(distance + sign * lift(t), 2) - Math.pow(slope(t), 2)) / 2);
  }

  private static double lift(double angle) {
    double share = Math.min(1, angle % PI / (2 * PI / 3));
    double rise = 10 * (share - Math.sin(2 * PI * share) / (2 * PI));
    return angle < PI ? rise : 10 - rise;
  }

  /** Its sign is left out, since it is only squared. */
  private static double slope(double angle) {
    double share = Math.min(1, angle % PI / (2 * PI / 3));
    return 10 * (1 - Math.cos(2 * PI * share)) / (2 * PI / 3);
  }

  private static double integral(DoubleUnaryOperator overATurn) {
    int steps = 3600;
    return IntStream.range(0, steps)
        .mapToDouble(i -> overATurn.applyAsDouble((i + 0.5) * 2 * PI / steps) * 2 * PI / steps)
        .sum();
  }
}
