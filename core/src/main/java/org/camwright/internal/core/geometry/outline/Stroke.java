package org.camwright.internal.core.geometry.outline;

import java.util.ArrayList;
import java.util.List;
import org.camwright.internal.core.math.Vec;

/**
 * Edges end to end, as one entity of a drawing gives them.
 *
 * @param rounding that of the numbers from which they were made
 */
public record Stroke(List<Edge> edges, String layer, Rounding rounding) {
  /** Takes edges that are exact. */
  public Stroke(List<Edge> edges, String layer) {
    this(edges, layer, Rounding.NONE);
  }

  public Stroke mapped(Affine map) {
    List<Edge> images = new ArrayList<>(edges.size());
    edges.forEach(edge -> images.add(edge.mapped(map)));
    return new Stroke(
        images,
        layer,
        rounding.scaled(Math.max(Math.hypot(map.a(), map.b()), Math.hypot(map.c(), map.d()))));
  }

  Vec start() {
    return edges.get(0).start();
  }

  Vec end() {
    return edges.get(edges.size() - 1).end();
  }

  /** Returns whether it closes by itself, and has an ellipse or a spline in it. */
  public boolean isCurvedLoop(double gap) {
    return start().distance(end()) <= gap
        && edges.stream().anyMatch(edge -> edge.exactBounds().isEmpty());
  }

  Stroke reversed() {
    List<Edge> back = new ArrayList<>(edges.size());
    for (int i = edges.size() - 1; i >= 0; i--) {
      back.add(edges.get(i).reversed());
    }
    return new Stroke(back, layer, rounding);
  }

  /** Returns points along it, both ends among them. */
  public List<Vec> sketch() {
    List<Vec> points = new ArrayList<>();
    edges.forEach(edge -> points.addAll(edge.sketch()));
    points.add(end());
    return points;
  }

  /** Returns about its length. */
  double length() {
    List<Vec> points = sketch();
    double length = 0;
    for (int i = 1; i < points.size(); i++) {
      length += points.get(i).distance(points.get(i - 1));
    }
    return length;
  }
}
