package org.camwright.internal.core.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.camwright.internal.core.math.Angles;

/**
 * What a study shows beside its results.
 *
 * @param bodies the moving picture. The bodies of all of a job's studies make one mechanism.
 * @param positions the shaft angles at which a printed sheet draws that mechanism; none for no
 *     picture
 * @param measures what it adds to the assembly drawing
 */
public record Sheet(
    List<Body> bodies, List<Double> positions, List<Exhibit> exhibits, List<Measure> measures) {
  public static final Sheet BLANK = new Sheet(List.of(), List.of(), List.of());

  public Sheet(List<Body> bodies, List<Double> positions, List<Exhibit> exhibits) {
    this(bodies, positions, exhibits, List.of());
  }

  public Sheet measured(List<Measure> others) {
    return new Sheet(bodies, positions, exhibits, others);
  }

  /** Returns the sheet with more exhibits after its own. */
  public Sheet showing(List<Exhibit> more) {
    List<Exhibit> all = new ArrayList<>(exhibits);
    all.addAll(more);
    return new Sheet(bodies, positions, all, measures);
  }

  /** Returns the shaft angles that divide a turn into equal steps. */
  public static List<Double> evenly(int count) {
    List<Double> angles = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      angles.add(i * Angles.TURN / count);
    }
    return angles;
  }

  public List<Exhibit.Plot> plots() {
    List<Exhibit.Plot> plots = new ArrayList<>();
    for (Exhibit exhibit : exhibits) {
      if (exhibit instanceof Exhibit.Plot plot) {
        plots.add(plot);
      }
    }
    return plots;
  }

  /** Returns the bodies of all sheets, in the order in which they are painted. */
  public static List<Body> bodies(List<Sheet> sheets) {
    List<Body> all = new ArrayList<>();
    sheets.forEach(sheet -> all.addAll(sheet.bodies));
    all.sort(Comparator.comparing(Body::role));
    return all;
  }
}
