package org.camwright.internal.export.drafting;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Pose;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.DrawnKeyway;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.export.drawing.Dimensions;
import org.camwright.internal.export.drawing.Drawing;
import org.camwright.internal.export.drawing.Style;
import org.camwright.internal.export.drawing.View;

/** Draws the holes' centre lines, a leader for each size, the bolt circles and the keyway. */
final class HoleCallouts {
  /** More would crowd the view, and the table has every hole. */
  private static final int MOST_LEADERS = 6;

  /** Only so many holes of a size are tried for its leader. */
  private static final int MOST_TRIED = 4;

  /** The room that a leader leaves beside a keyway, in radians. */
  private static final double KEYWAY_MARGIN = 0.2;

  private final Part part;
  private final HoleWords words;
  private final View view;
  private final Collection<List<Hole>> sizes;
  private final Optional<Hole.Keyed> keyway;

  HoleCallouts(HoleWords words, View view) {
    this.part = words.part();
    this.words = words;
    this.view = view;
    this.keyway =
        part.keyed().or(() -> DrawnKeyway.of(part).stream().findFirst().map(DrawnKeyway::keyed));
    // The datum comes first, and so gets the best place. A yoke's opening has dimensions instead.
    this.sizes =
        part.holes().stream()
            .filter(hole -> part.cam() || words.circle(hole).isPresent())
            .sorted(Comparator.comparing(hole -> !isDatum(hole)))
            .collect(
                Collectors.groupingBy(
                    hole -> words.size(hole) + part.features().isSeat(hole),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values();
  }

  private boolean isDatum(Hole hole) {
    return part.features().isSeat(hole)
        && part.features()
            .datum()
            .filter(datum -> datum.centre().distance(words.centre(hole)) < datum.diameter() / 2)
            .isPresent();
  }

  /** Returns the radius of the circle about a cam's shaft on which holes stand at even steps. */
  private Optional<Double> boltCircle(List<Hole> alike) {
    Vec first = words.centre(alike.get(0));
    double near = Math.pow(10, -view.units().decimals());
    boolean even =
        part.cam()
            && words.circle(alike.get(0)).isPresent()
            && !isDatum(alike.get(0))
            && first.length() > near
            && (alike.size() > 1 || staysInView(first.length()))
            && IntStream.range(1, alike.size())
                .mapToObj(step -> first.rotated(step * Angles.TURN / alike.size()))
                .allMatch(
                    place -> alike.stream().anyMatch(hole -> hole.centre().distance(place) < near));
    return even ? Optional.of(first.length()) : Optional.empty();
  }

  /** A lone hole far out on a lobe would have a circle that crosses the dimensions or the frame. */
  private boolean staysInView(double radius) {
    Box box = part.outline().bounds();
    return radius <= Math.min(Math.min(-box.minX(), box.maxX()), Math.min(-box.minY(), box.maxY()));
  }

  void centreLines(Drawing page) {
    for (List<Hole> alike : sizes) {
      Optional<Double> circle = boltCircle(alike);
      circle.ifPresent(radius -> page.circle(view.origin(), radius * view.factor(), Style.CENTRE));
      for (Hole.Round round :
          alike.stream().flatMap(hole -> words.circle(hole).stream()).toList()) {
        Vec centre = view.of(round.centre());
        double reach = round.diameter() / 2 * view.factor() + 1.5;
        if (circle.isPresent()) {
          Vec out = round.centre().unit().times(reach);
          page.line(centre.minus(out), centre.plus(out), Style.THIN);
        } else if (round.centre().length() > Tolerances.SAME_POINT) {
          new Dimensions(page).centreLines(centre, Box.around(centre).grown(reach));
        }
      }
    }
    keyway.ifPresent(
        keyed ->
            page.line(
                view.of(keyed.centre()),
                onKeyway(keyed, HoleWords.keywayBottom(keyed).x(), 0)
                    .plus(Vec.polar(2, keyed.angle())),
                Style.CENTRE));
  }

  private static double floor(Hole.Keyed keyed) {
    return keyed.diameter() / 2 + keyed.depth();
  }

  private Vec onKeyway(Hole.Keyed keyed, double along, double across) {
    return view.of(new Pose(keyed.centre(), keyed.angle()).apply(new Vec(along, across)));
  }

  /** Takes whether a frame cites the keyway as a datum. */
  void keyway(Annotations annotations, boolean datum) {
    keyway.ifPresent(
        keyed -> {
          Vec axis = Vec.polar(1, keyed.angle());
          double floor = floor(keyed);
          Vec bottom = HoleWords.keywayBottom(keyed);
          annotations.linear(
              onKeyway(keyed, floor, keyed.width() / 2),
              onKeyway(keyed, floor, -keyed.width() / 2),
              axis.left(),
              words.keywayWidth(keyed),
              datum ? Optional.of("B") : Optional.empty());
          annotations.linear(
              onKeyway(keyed, -keyed.diameter() / 2, 0),
              onKeyway(keyed, bottom.x(), bottom.y()),
              axis,
              words.keywayDepth(keyed),
              Optional.empty());
          annotations.angle(view.of(keyed.centre()), keyed.angle(), bottom.x() * view.factor());
        });
  }

  void leaders(Annotations annotations) {
    for (List<Hole> alike : sizes.stream().limit(MOST_LEADERS).toList()) {
      Hole first = alike.get(0);
      List<String> lines =
          new ArrayList<>(
              List.of((alike.size() > 1 ? alike.size() + "× " : "") + words.size(first)));
      words.limits(first).ifPresent(lines::add);
      boltCircle(alike)
          .ifPresent(
              radius -> {
                lines.add((alike.size() > 1 ? "evenly on Ø" : "on Ø") + words.length(2 * radius));
                annotations.angle(view.origin(), start(alike), radius * view.factor());
              });
      int step = Math.max(1, alike.size() / MOST_TRIED);
      annotations.leader(
          IntStream.range(0, isDatum(first) ? 1 : alike.size())
              .filter(i -> i % step == 0)
              .mapToObj(alike::get)
              .flatMap(this::tips)
              .toList(),
          Tag.of(lines, isDatum(first) ? Optional.of("A") : Optional.empty()));
    }
  }

  /** Returns the direction of a hole on a centre line, or else that of the first. */
  private static double start(List<Hole> holes) {
    return holes.stream()
        .map(hole -> hole.centre().angle())
        .filter(angle -> Math.abs(Math.sin(2 * angle)) < Tolerances.SLIGHT)
        .findFirst()
        .orElse(holes.get(0).centre().angle());
  }

  private Stream<Annotations.Tip> tips(Hole hole) {
    Optional<Hole.Round> circle = words.circle(hole);
    Curve curve = hole.curve();
    Box box = curve.bounds();
    double radius = circle.map(round -> round.diameter() / 2).orElse(box.width() + box.height());
    Vec centre = words.centre(hole);
    return Annotations.directions().stream()
        .filter(
            out ->
                keyway.stream()
                    .filter(keyed -> keyed.centre().distance(centre) < keyed.diameter() / 2)
                    .allMatch(
                        keyed ->
                            Math.abs(Angles.signed(out.angle() - keyed.angle()))
                                > Math.asin(keyed.width() / keyed.diameter()) + KEYWAY_MARGIN))
        .map(
            out ->
                new Annotations.Tip(
                    view.of(curve.nearest(centre.plus(out.times(radius))).point()), out));
  }
}
