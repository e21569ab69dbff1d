package org.camwright.internal.export.solid;

import java.util.ArrayList;
import java.util.List;
import org.camwright.internal.core.geometry.curve.Piece;
import org.camwright.internal.core.math.Vec;

/**
 * Exact points along a chain of pieces, close enough to show its shape: one for each cell of each
 * piece, and no step longer than a quarter of the whole. A fit is measured against them.
 */
final class Trail {
  private static final int LEAST_STEPS = 4;

  /** A step is halved at most this often, which ends the halving at a gap between two pieces. */
  private static final int MOST_HALVINGS = 12;

  /** The parameter counts pieces. */
  private record Probe(double parameter, Vec point) {}

  private final List<Piece> chain;

  /** Whether a spline's knots follow the chain's own parameter, and not its length. */
  private final boolean paced;

  private final List<Probe> probes = new ArrayList<>();

  /** The length along the probes, from the first to each. */
  private final double[] along;

  private Trail(List<Piece> chain, boolean paced, List<Probe> given) {
    this.paced = paced;
    this.chain = chain;
    double step = lengths(given)[given.size() - 1] / LEAST_STEPS;
    probes.add(given.get(0));
    for (Probe next : given.subList(1, given.size())) {
      reach(next, step, MOST_HALVINGS);
    }
    this.along = lengths(probes);
  }

  /** Takes the ends, which may be a little off the chain's own, so as to meet its neighbours. */
  static Trail of(List<Piece> chain, boolean paced, Vec start, Vec end) {
    List<Probe> probes = new ArrayList<>();
    for (int i = 0; i < chain.size(); i++) {
      int cells = chain.get(i).chords();
      for (int cell = 0; cell < cells; cell++) {
        double share = (double) cell / cells;
        probes.add(new Probe(i + share, chain.get(i).at(share).point()));
      }
    }
    probes.set(0, new Probe(0, start));
    probes.add(new Probe(chain.size(), end));
    return new Trail(chain, paced, probes);
  }

  private void reach(Probe next, double step, int halvings) {
    Probe last = probes.get(probes.size() - 1);
    if (halvings > 0 && last.point.distance(next.point) > step) {
      double middle = (last.parameter + next.parameter) / 2;
      int piece = Math.min((int) middle, chain.size() - 1);
      reach(new Probe(middle, chain.get(piece).at(middle - piece).point()), step, halvings - 1);
      reach(next, step, halvings - 1);
    } else {
      probes.add(next);
    }
  }

  private static double[] lengths(List<Probe> probes) {
    double[] along = new double[probes.size()];
    for (int i = 1; i < along.length; i++) {
      along[i] = along[i - 1] + probes.get(i).point.distance(probes.get(i - 1).point);
    }
    return along;
  }

  Vec start() {
    return probes.get(0).point;
  }

  Vec end() {
    return probes.get(probes.size() - 1).point;
  }

  double length() {
    return along[along.length - 1];
  }

  /** Returns how far apart the knots at its ends are. */
  double width() {
    return paced ? probes.get(probes.size() - 1).parameter - probes.get(0).parameter : length();
  }

  /** Returns the two trails that meet at the probe nearest to its middle. */
  List<Trail> halves() {
    int middle = 1;
    while (middle < along.length - 2 && along[middle] + along[middle + 1] < length()) {
      middle++;
    }
    return List.of(
        new Trail(chain, paced, probes.subList(0, middle + 1)),
        new Trail(chain, paced, probes.subList(middle, probes.size())));
  }

  /** Returns whether every probe is within a distance of a span that has the same ends. */
  boolean isFollowed(Spline spline, int span, double distance) {
    for (int i = 1; i < along.length - 1; i++) {
      if (spline.distance(probes.get(i).point, span, along[i] / length()) > distance) {
        return false;
      }
    }
    return true;
  }
}
