package org.camwright.internal.core.report.balance;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.camwright.internal.core.geometry.Pose;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.balance.Balancing;
import org.camwright.internal.core.mechanism.balance.Counterweight;
import org.camwright.internal.core.mechanism.balance.Flywheel;
import org.camwright.internal.core.mechanism.linkage.FourBar;
import org.camwright.internal.core.part.PartId;
import org.camwright.internal.core.report.Measure;
import org.camwright.internal.core.units.Quantity;

/** How a four-bar's counterweights and idlers are set. */
final class BalanceMeasures {
  private BalanceMeasures() {}

  /** Takes where the parts stand at crank angle 0, and what is said of the shafts they cover. */
  static List<Measure> of(
      FourBar linkage,
      Balancing.Balanced balanced,
      Map<PartId, Pose> places,
      List<String> covered) {
    List<Measure> measures = new ArrayList<>();
    weight("crank", balanced.crank().disc(), measures);
    weight("rocker", balanced.rocker().disc(), measures);
    balanced
        .full()
        .ifPresent(
            full -> {
              double gear = balanced.asked().gears().orElseThrow().radius();
              Vec crank = Objects.requireNonNull(places.get(PartId.CRANK_IDLER)).shift();
              Vec rocker = Objects.requireNonNull(places.get(PartId.ROCKER_IDLER)).shift();
              idler(Vec.ORIGIN, gear, crank, full.crank(), measures);
              idler(linkage.rockerPivot(), gear, rocker, full.rocker(), measures);
              measures.add(
                  new Measure.Remark("Gears and pinions are shown by their pitch circles."));
            });
    covered.forEach(sentence -> measures.add(new Measure.Remark(sentence)));
    return measures;
  }

  private static void weight(String link, Counterweight disc, List<Measure> measures) {
    if (disc.isNeeded()) {
      measures.add(
          new Measure.Remark(
              "The "
                  + link
                  + "'s counterweight stands "
                  + Quantity.direction(disc.direction())
                  + " anticlockwise from its link."));
    }
  }

  private static void idler(
      Vec shaft, double gear, Vec centre, Flywheel idler, List<Measure> measures) {
    measures.add(new Measure.Diameter("Gear", shaft, gear));
    measures.add(new Measure.Diameter("Pinion", centre, idler.pitchRadius()));
    measures.add(Measure.link("Idler", centre, shaft));
  }
}
