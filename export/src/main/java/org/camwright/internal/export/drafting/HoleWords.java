package org.camwright.internal.export.drafting;

import java.util.Optional;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.part.HoleFit;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.export.drawing.Dimensions;

/** What a drawing calls a hole's size. */
public record HoleWords(Part part, Optional<HoleFit> fit, Units units) {
  String length(double value) {
    return Dimensions.figure(value, units);
  }

  /** Returns its circle, if it is a plain or a keyed hole, or a seat of any other shape. */
  Optional<Hole.Round> circle(Hole hole) {
    return hole.match(
        Optional::of,
        keyed -> Optional.of(new Hole.Round(keyed.label(), keyed.centre(), keyed.diameter())),
        window -> part.features().isSeat(window) ? window.bore() : Optional.empty());
  }

  public Vec centre(Hole hole) {
    return circle(hole).map(Hole.Round::centre).orElseGet(hole::centre);
  }

  /** Returns its diameter with any fit, or else its width and height. */
  public String size(Hole hole) {
    return circle(hole)
        .map(
            round ->
                "Ø"
                    + length(round.diameter())
                    + (limits(hole).isPresent() ? " " + fit.orElseThrow() : ""))
        .orElseGet(
            () ->
                length(hole.curve().bounds().width())
                    + " × "
                    + length(hole.curve().bounds().height()));
  }

  /**
   * Returns the limits of its fit. They are rounded inwards, so that no hole within them is out.
   */
  Optional<String> limits(Hole hole) {
    int decimals = units.decimals();
    return circle(hole)
        .filter(round -> part.features().isSeat(hole))
        .flatMap(round -> fit.flatMap(asked -> asked.limits(round.diameter(), units)))
        .map(
            limits ->
                "("
                    + Decimals.fixed(Decimals.up(limits.least(), decimals), decimals)
                    + " / "
                    + Decimals.fixed(Decimals.down(limits.most(), decimals), decimals)
                    + ")");
  }

  /** DIN 6885-1 has JS9 for a hub's usual fit. ANSI's class 1 is for a key of bar stock. */
  String keywayWidth(Hole.Keyed keyed) {
    double inches = keyed.width() * units.millimetres() / Units.INCH.millimetres();
    return length(keyed.width())
        + keyed
            .standard()
            .map(
                standard ->
                    switch (standard) {
                      case DIN6885 -> " JS9";
                      case ANSI ->
                          over(
                              (inches < 0.55 ? 0.002 : 0.003)
                                  * Units.INCH.millimetres()
                                  / units.millimetres());
                    })
            .orElse("");
  }

  /**
   * Returns the point that a keyway's depth is measured to, along and across the keyway from the
   * bore's centre. It is on the floor or, where the reliefs leave no floor, at the bottom of one.
   */
  static Vec keywayBottom(Hole.Keyed keyed) {
    double floor = keyed.diameter() / 2 + keyed.depth();
    double relief = keyed.making().relief();
    return relief > 0 && keyed.making().flat(keyed.width()) == 0
        ? new Vec(floor + relief, keyed.width() / 2 - relief)
        : new Vec(floor, 0);
  }

  /** Returns the distance from the keyway's bottom across the bore. */
  String keywayDepth(Hole.Keyed keyed) {
    return length(keyed.diameter() / 2 + keywayBottom(keyed).x())
        + keyed
            .standard()
            .flatMap(standard -> standard.size(keyed.diameter(), units))
            .map(size -> over(size.deeper()))
            .orElse("");
  }

  private String over(double allowance) {
    return " +" + length(allowance) + "/0";
  }
}
