package org.camwright.internal.core.geometry.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camwright.internal.core.geometry.outline.Joints.Link;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;

/**
 * Moves the edges of a ring as little as their {@link Play} allows, until all their ends meet and
 * the smooth joints have one tangent. Nothing is put in between them, so no new radius appears.
 *
 * <p>This is a surveyor's adjustment by conditions: Newton's method with the step of least norm.
 * Each joint's conditions hold only its two edges, so the system is a cyclic band. Conditions that
 * repeat others, as those of a circle in two halves do, are borne by a little damping.
 */
final class Tangency {
  /**
   * A joint's conditions: the gap in x and in y, and the kink, of which a cusp's half turn is no
   * part.
   */
  private static final int ROWS = 3;

  /** Newton's method needs about four steps. One that needs more than this has lost its way. */
  private static final int MOST_STEPS = 25;

  /** The amount over which a slope is taken. Less would leave it to a double's last places. */
  private static final double PROBE = 1e-3;

  /** The share of its own weight that is added to a condition. More would slow the steps. */
  private static final double DAMPING = 1e-10;

  /** Ends within this share of the tolerance meet. */
  private static final double CLOSED = 1e-6;

  /** An edge that is left with less than this share of its length has been used up. */
  private static final double LEAST_LENGTH = 0.1;

  private final List<Link> links;
  private final Joints joints;
  private final int count;

  private Tangency(List<Link> links, Joints joints) {
    this.links = links;
    this.joints = joints;
    this.count = links.size();
  }

  /** Returns the edges as moved, in the same order; or nothing if they cannot be made to meet. */
  static Optional<List<Edge>> of(List<Link> links, Joints joints) {
    return new Tangency(links, joints).solved();
  }

  private Optional<List<Edge>> solved() {
    List<Edge> drawn = links.stream().map(Link::edge).toList();
    if (isMet(misfits(drawn))) {
      return Optional.of(drawn);
    }
    List<Play> plays = drawn.stream().map(edge -> new Play(edge, joints)).toList();
    double[][] amounts =
        plays.stream().map(play -> new double[play.ways()]).toArray(double[][]::new);
    List<Edge> edges = drawn;
    for (int step = 0; step < MOST_STEPS; step++) {
      double[] misfits = misfits(edges);
      if (isMet(misfits)) {
        return Optional.of(edges).filter(this::keepTheirWay);
      }
      step(plays, amounts, misfits);
      edges = IntStream.range(0, count).mapToObj(i -> plays.get(i).moved(amounts[i])).toList();
    }
    return Optional.empty();
  }

  private boolean keepTheirWay(List<Edge> edges) {
    return IntStream.range(0, count)
        .allMatch(
            i -> {
              Vec was = links.get(i).edge().at(0.5).minus(links.get(i).edge().start());
              Vec is = edges.get(i).at(0.5).minus(edges.get(i).start());
              return is.dot(was) > LEAST_LENGTH * was.dot(was);
            });
  }

  /** Returns the conditions of the joint before each edge. */
  private double[] misfits(List<Edge> edges) {
    double[] misfits = new double[ROWS * count];
    for (int i = 0; i < count; i++) {
      int before = (i + count - 1) % count;
      Vec gap = edges.get(i).start().minus(edges.get(before).end());
      misfits[ROWS * i] = gap.x();
      misfits[ROWS * i + 1] = gap.y();
      misfits[ROWS * i + 2] =
          links.get(before).smooth()
              ? Math.IEEEremainder(Joints.kink(edges.get(before), edges.get(i)), Math.PI)
              : 0;
    }
    return misfits;
  }

  private boolean isMet(double[] misfits) {
    return IntStream.range(0, misfits.length)
        .allMatch(
            row ->
                Math.abs(misfits[row])
                    <= (row % ROWS == 2 ? Tolerances.SMOOTH / 2 : CLOSED * joints.tolerance()));
  }

  private void step(List<Play> plays, double[][] amounts, double[] misfits) {
    int size = misfits.length;
    List<double[][]> slopes = new ArrayList<>();
    double[] weights = new double[size];
    for (int i = 0; i < count; i++) {
      slopes.add(slopes(i, plays.get(i), amounts[i]));
      for (double[] slope : slopes.get(i)) {
        for (int row = 0; row < slope.length; row++) {
          weights[(ROWS * i + row) % size] += slope[row] * slope[row];
        }
      }
    }
    // Each condition is scaled to a weight of 1. A corner's third has none, and stays out.
    CyclicBand band = new CyclicBand(size, 2 * ROWS - 1);
    for (int row = 0; row < size; row++) {
      weights[row] = weights[row] > 0 ? 1 / Math.sqrt(weights[row]) : 0;
      misfits[row] *= weights[row];
      band.add(row, new double[] {1}, DAMPING);
    }
    for (int i = 0; i < count; i++) {
      for (double[] slope : slopes.get(i)) {
        for (int row = 0; row < slope.length; row++) {
          slope[row] *= weights[(ROWS * i + row) % size];
        }
        band.add(ROWS * i, slope, 1);
      }
    }
    band.solve(misfits);
    for (int i = 0; i < count; i++) {
      for (int way = 0; way < amounts[i].length; way++) {
        for (int row = 0; row < 2 * ROWS; row++) {
          amounts[i][way] -= slopes.get(i)[way][row] * misfits[(ROWS * i + row) % size];
        }
      }
    }
  }

  /** Returns how each way of moving an edge changes the conditions at its start and its end. */
  private double[][] slopes(int index, Play play, double[] amounts) {
    double[] here = ends(play.moved(amounts));
    boolean[] smooth = {links.get((index + count - 1) % count).smooth(), links.get(index).smooth()};
    double[][] slopes = new double[amounts.length][];
    for (int way = 0; way < amounts.length; way++) {
      double[] probed = amounts.clone();
      probed[way] += PROBE;
      slopes[way] = ends(play.moved(probed));
      for (int row = 0; row < 2 * ROWS; row++) {
        double change = slopes[way][row] - here[row];
        slopes[way][row] =
            (row % ROWS < 2 ? change : smooth[row / ROWS] ? Angles.signed(change) : 0)
                / (row < ROWS ? PROBE : -PROBE);
      }
    }
    return slopes;
  }

  private static double[] ends(Edge edge) {
    Vec start = edge.start();
    Vec end = edge.end();
    var piece = edge.piece();
    return new double[] {
      start.x(), start.y(), piece.at(0).normal(), end.x(), end.y(), piece.at(1).normal()
    };
  }
}
