package org.camwright.internal.export.format;

import static org.camwright.internal.export.format.StepEntities.fine;
import static org.camwright.internal.export.format.StepEntities.list;
import static org.camwright.internal.export.format.StepEntities.real;
import static org.camwright.internal.export.format.StepEntities.truth;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.export.solid.Side;
import org.camwright.internal.export.solid.Sides;
import org.camwright.internal.export.solid.Solid;
import org.camwright.internal.export.solid.Spline;

/**
 * A solid's faces as STEP entities (ISO 10303-42). Every level edge runs anticlockwise with its
 * wall, and every upright one upwards. A loop has its face on its left, as seen from outside, so
 * each edge is used once each way.
 */
final class StepShell {
  /** One use of an edge in a loop. */
  private record Use(String edge, boolean forwards) {}

  /** A wall's vertices and edges at one level, and the curves of those edges. */
  private record Rim(List<String> vertices, List<String> curves, List<String> edges) {}

  private record Rims(Rim bottom, Rim top) {}

  private final StepEntities file;
  private final String up;
  private final String east;
  private final String upwards;
  private final List<String> faces = new ArrayList<>();
  private final IdentityHashMap<Solid.Wall, Rims> rims = new IdentityHashMap<>();

  private StepShell(StepEntities file) {
    this.file = file;
    this.up = file.direction(Vec.ORIGIN, 1);
    this.east = file.direction(new Vec(1, 0), 0);
    this.upwards = file.unnamed("VECTOR", up, real(1));
  }

  /** Adds a solid's closed shell, and returns the reference to it. */
  static String add(StepEntities file, Solid solid) {
    StepShell shell = new StepShell(file);
    solid.walls().forEach(wall -> shell.wall(wall, Sides.of(wall.curve(), solid.tolerance())));
    solid.flats().forEach(shell::flat);
    return file.unnamed("CLOSED_SHELL", list(shell.faces));
  }

  private void wall(Solid.Wall wall, List<Side> sides) {
    Rim bottom = rim(sides, wall.bottom());
    Rim top = rim(sides, wall.top());
    rims.put(wall, new Rims(bottom, top));
    List<String> uprights = new ArrayList<>();
    for (int i = 0; i < sides.size(); i++) {
      String line = file.unnamed("LINE", file.point(sides.get(i).start(), wall.bottom()), upwards);
      uprights.add(edge(bottom.vertices.get(i), top.vertices.get(i), line, true));
    }
    for (int i = 0; i < sides.size(); i++) {
      List<Use> loop =
          List.of(
              new Use(bottom.edges.get(i), true),
              new Use(uprights.get((i + 1) % sides.size()), true),
              new Use(top.edges.get(i), false),
              new Use(uprights.get(i), false));
      face(
          List.of(bound("FACE_OUTER_BOUND", loop, wall.encloses())),
          surface(sides.get(i), bottom.curves.get(i), wall.bottom()),
          followsItsCurve(sides.get(i)) == wall.encloses());
    }
  }

  private Rim rim(List<Side> sides, double z) {
    Rim rim = new Rim(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (Side side : sides) {
      rim.vertices.add(file.unnamed("VERTEX_POINT", file.point(side.start(), z)));
      rim.curves.add(
          side.match(
              line -> line(line, z),
              arc -> file.unnamed("CIRCLE", frame(arc, z), real(arc.radius())),
              spline -> spline(spline, z)));
    }
    for (int i = 0; i < sides.size(); i++) {
      String end = rim.vertices.get((i + 1) % sides.size());
      rim.edges.add(
          edge(rim.vertices.get(i), end, rim.curves.get(i), followsItsCurve(sides.get(i))));
    }
    return rim;
  }

  /** A circle runs anticlockwise, so the arc of a hollow runs against it. */
  private static boolean followsItsCurve(Side side) {
    return side.match(line -> true, arc -> arc.sweep() > 0, spline -> true);
  }

  private String line(Segment.Line line, double z) {
    String along = file.unnamed("VECTOR", file.direction(line.direction(0), 0), real(1));
    return file.unnamed("LINE", file.point(line.start(), z), along);
  }

  /** The frame's x points away from the arc, so that no face lies across its cylinder's seam. */
  private String frame(Segment.Arc arc, double z) {
    Vec away = Vec.polar(-1, arc.startAngle() + arc.sweep() / 2);
    return file.frame(arc.centre(), z, up, file.direction(away, 0));
  }

  private String spline(Spline spline, double z) {
    List<String> counts = new ArrayList<>(Collections.nCopies(spline.nodes().size(), "1"));
    counts.set(0, "4");
    counts.set(counts.size() - 1, "4");
    return file.unnamed(
        "B_SPLINE_CURVE_WITH_KNOTS",
        "3",
        list(spline.controls().stream().map(control -> file.point(control, z)).toList()),
        ".UNSPECIFIED.,.F.,.F.",
        list(counts),
        list(spline.nodes().stream().map(node -> fine(node.knot())).toList()),
        ".UNSPECIFIED.");
  }

  /** Returns the surface on a side, whose normal points to the right of the side's curve. */
  private String surface(Side side, String curve, double z) {
    return side.match(
        line -> {
          String normal = file.direction(line.direction(0).left().times(-1), 0);
          return file.unnamed("PLANE", file.frame(line.start(), z, normal, up));
        },
        arc -> file.unnamed("CYLINDRICAL_SURFACE", frame(arc, z), real(arc.radius())),
        spline -> file.unnamed("SURFACE_OF_LINEAR_EXTRUSION", curve, upwards));
  }

  private void flat(Solid.Flat flat) {
    List<String> bounds = new ArrayList<>();
    bounds.add(bound("FACE_OUTER_BOUND", loop(flat.outer(), flat.z()), flat.front()));
    for (Solid.Wall wall : flat.inner()) {
      bounds.add(bound("FACE_BOUND", loop(wall, flat.z()), !flat.front()));
    }
    face(bounds, file.unnamed("PLANE", file.frame(Vec.ORIGIN, flat.z(), up, east)), flat.front());
  }

  private List<Use> loop(Solid.Wall wall, double z) {
    Rims both = Objects.requireNonNull(rims.get(wall));
    return (z == wall.top() ? both.top : both.bottom)
        .edges.stream().map(edge -> new Use(edge, true)).toList();
  }

  private String edge(String start, String end, String curve, boolean sameSense) {
    return file.unnamed("EDGE_CURVE", start, end, curve, truth(sameSense));
  }

  private String bound(String type, List<Use> loop, boolean forwards) {
    List<String> edges = new ArrayList<>();
    for (int i = 0; i < loop.size(); i++) {
      Use use = loop.get(forwards ? i : loop.size() - 1 - i);
      edges.add(file.unnamed("ORIENTED_EDGE", "*,*", use.edge, truth(use.forwards == forwards)));
    }
    return file.unnamed(type, file.unnamed("EDGE_LOOP", list(edges)), truth(true));
  }

  private void face(List<String> bounds, String surface, boolean sameSense) {
    faces.add(file.unnamed("ADVANCED_FACE", list(bounds), surface, truth(sameSense)));
  }
}
