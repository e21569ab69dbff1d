package org.camwright.internal.gcode.judge;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.DrawnKeyway;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.part.KeywayMaking;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.part.Walls;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.CheckId;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.core.units.Units;

/** The {@code keyway} check: whether a key goes into the keyway as it is made. */
public final class KeywayCheck {
  /**
   * The widths of key, in millimetres, up to which DIN 6885-1 gives each of the least chamfers. A
   * key's chamfer clears a corner of that radius.
   */
  private static final double[] WIDTHS = {4, 8, 18, 28, Double.POSITIVE_INFINITY};

  private static final double[] CHAMFERS = {0.16, 0.25, 0.4, 0.6, 1};

  /**
   * The share by which a file's rounding may enlarge a drawn corner. It is a few micrometres, which
   * is less than any key's clearance.
   */
  private static final double AS_DRAWN = 0.01;

  private static final String DRAWN_CURE =
      "file or broach the corners square afterwards, or take the bore out of the drawing and give it in the job, where [cam.keyway] can have it relieved";

  private KeywayCheck() {}

  /** Returns nothing for a part with no keyway, and the worst for one that has several. */
  public static Optional<Check> of(Part part, Machining machining, Units units) {
    double radius = machining.radius();
    return part.keyed()
        .map(keyed -> of(part, keyed, radius, units))
        .or(() -> worst(DrawnKeyway.of(part), radius, units));
  }

  /** The worst keyway is the one whose corners take the greatest share of its key's chamfer. */
  private static Optional<Check> worst(List<DrawnKeyway> keyways, double radius, Units units) {
    return keyways.stream()
        .map(keyway -> drawn(keyway, radius, units))
        .max(
            Comparator.comparingDouble(
                check -> check.value().orElseThrow() / check.limit().orElseThrow()));
  }

  /** A corner that is drawn smaller than the cutter leaves it is as good as a sharp one. */
  private static Check drawn(DrawnKeyway drawn, double radius, Units units) {
    Hole.Keyed keyed = drawn.keyed();
    double setback = drawn.setback(radius);
    if (setback <= radius * (1 + AS_DRAWN)) {
      return milled(keyed, radius, units, () -> DRAWN_CURE);
    }
    double chamfer = chamfer(keyed.width(), units);
    return judged(
        keyed,
        "the keyway's corners, as they are drawn and cut, take "
            + units.length(setback)
            + " of its floor or sides",
        setback <= chamfer * (1 + AS_DRAWN) && clears(chamfer, radius)
            ? Math.min(setback, chamfer)
            : setback,
        units,
        () -> clears(chamfer, radius) ? "draw the corners square" : DRAWN_CURE);
  }

  private static Check of(Part part, Hole.Keyed keyed, double radius, Units units) {
    if (keyed.making().broached()) {
      return Check.of(
          CheckId.KEYWAY,
          Status.PASS,
          "the program makes a plain bore, and the drawing leaves the keyway to a broach");
    }
    if (keyed.making().relief() > 0) {
      return Check.of(CheckId.KEYWAY, Status.PASS, relieved(keyed, units));
    }
    return milled(
        keyed,
        radius,
        units,
        () ->
            "in [cam.keyway], set "
                + (hasRoomForReliefs(part, keyed, radius, units) ? "make = \"relieve\", or " : "")
                + "make = \"broach\"");
  }

  private static Check milled(Hole.Keyed keyed, double radius, Units units, Supplier<String> cure) {
    String corners = "the keyway's corners keep a radius of " + units.length(radius);
    return judged(keyed, corners, radius, units, cure);
  }

  private static boolean clears(double chamfer, double setback) {
    return setback <= chamfer * (1 + Tolerances.SLIGHT);
  }

  /** Takes how much of a wall the corners take, and the words that say so. */
  private static Check judged(
      Hole.Keyed keyed, String corners, double setback, Units units, Supplier<String> cure) {
    double chamfer = chamfer(keyed.width(), units);
    boolean goesIn = clears(chamfer, setback);
    return Check.of(
            CheckId.KEYWAY,
            Status.warnUnless(goesIn),
            goesIn
                ? corners + ", which a standard key's chamfer clears"
                : corners
                    + ", and a standard key's chamfer clears only "
                    + units.length(chamfer)
                    + ", so it will not go in: "
                    + cure.get())
        .measured(setback, chamfer)
        .marking(
            keyed.centre().plus(Vec.polar(keyed.diameter() / 2 + keyed.depth(), keyed.angle())));
  }

  /**
   * A parallel key bears on the sides, which reliefs leave whole, and has clearance over it. So it
   * seats with no floor, though a taper key does not. The wall behind the reliefs is for {@code
   * bore-wall}.
   */
  private static String relieved(Hole.Keyed keyed, Units units) {
    double flat = keyed.making().flat(keyed.width());
    return "reliefs clear the keyway's corners for a square key, go "
        + units.length(keyed.making().relief())
        + " past its floor, and leave "
        + (flat > 0
            ? units.length(flat) + " of the floor flat"
            : "none of the floor: a parallel key bears on the sides and needs none, but a taper key needs make = \"broach\"");
  }

  private static double chamfer(double width, Units units) {
    int row = 0;
    while (width * units.millimetres() > WIDTHS[row]) {
      row++;
    }
    return units.fromMillimetres(CHAMFERS[row]);
  }

  /**
   * Reliefs are offered if they make no wall thinner than the thinnest now is, or leave more than
   * their own width.
   */
  private static boolean hasRoomForReliefs(
      Part part, Hole.Keyed keyed, double radius, Units units) {
    KeywayMaking making = KeywayMaking.relieved(radius, keyed.width(), units);
    List<Hole> relieved =
        part.holes().stream().map(hole -> hole.equals(keyed) ? keyed.made(making) : hole).toList();
    double enough =
        Math.min(
            thinnest(part, part.holes()) * (1 - Tolerances.SLIGHT),
            Math.max(2 * making.relief(), Walls.usual(units).value()));
    return thinnest(part, relieved) >= enough;
  }

  private static double thinnest(Part part, List<Hole> holes) {
    return (part.groove().isPresent()
            ? Walls.thinnest(part.outline(), part.groove().get(), holes)
            : Walls.thinnest(part.outline(), holes))
        .orElseThrow()
        .thickness();
  }
}
