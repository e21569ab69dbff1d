package org.camwright.internal.gcode.measure;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.machining.Mill;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.gcode.read.Interpreter;
import org.camwright.internal.gcode.read.Setup;
import org.camwright.internal.gcode.read.Source;
import org.camwright.internal.gcode.read.UnreadableProgram;

/**
 * The setup under which a program that misses the part makes it.
 *
 * @param origin the program's X0 Y0 in the part's coordinates, if it is not the job's
 * @param zZero the face that is the program's Z0, if it is not the job's
 */
record Misplacement(Optional<Vec> origin, Optional<Mill.ZZero> zZero) {
  /** Returns it only if the program has been measured under it, and is within the tolerance. */
  static Optional<Misplacement> of(
      List<Source> files, Part part, Machining machining, Setting setting) {
    Setup asked = Setup.of(machining, Survey.thickness(part));
    Optional<Mill.ZZero> other =
        machining
            .machine()
            .mill()
            .map(mill -> mill.zZero() == Mill.ZZero.TOP ? Mill.ZZero.BOTTOM : Mill.ZZero.TOP);
    Trial trial = new Trial(files, part, machining, setting);
    return trial
        .origin(asked)
        .map(origin -> new Misplacement(Optional.of(origin), Optional.empty()))
        .or(
            () ->
                other.flatMap(
                    face ->
                        trial
                            .origin(
                                new Setup(asked.origin(), face.top(Survey.thickness(part)), false))
                            .map(
                                origin ->
                                    new Misplacement(
                                        Optional.of(origin)
                                            .filter(found -> !found.equals(asked.origin())),
                                        other))));
  }

  /**
   * Returns whether a cut makes the part, and is not a whole thickness too deep, as it is when Z0
   * is on the other face.
   */
  static boolean fits(Measurement measured, Part part, Machining machining, Setting setting) {
    double thickness = Survey.thickness(part);
    double allowed =
        Math.max(
            thickness - setting.tolerance(),
            machining.machine().match(mill -> mill.passes().breakthrough(), beam -> 0.0)
                + setting.tolerance());
    return measured.error() <= setting.tolerance() && measured.depth() - thickness <= allowed;
  }

  private record Trial(List<Source> files, Part part, Machining machining, Setting setting) {
    /** Returns the roundest origin that makes the part, at the height of a setup. */
    Optional<Vec> origin(Setup setup) {
      Optional<Measurement> asSet = measure(setup);
      if (asSet.isEmpty() || holds(asSet.get())) {
        return asSet.map(any -> setup.origin());
      }
      // Above the tabs, the cut goes all the way round.
      Swath shallow = Swath.atLeast(asSet.get().cuts(), -Survey.thickness(part) / 3);
      return OriginSearch.of(part.outline(), shallow, setting.tolerance()).stream()
          .flatMap(shift -> roundings(setup.origin().plus(shift)))
          .filter(
              origin ->
                  measure(new Setup(origin, setup.top(), false)).filter(this::holds).isPresent())
          .findFirst();
    }

    private Stream<Vec> roundings(Vec exact) {
      return IntStream.rangeClosed(0, setting.units().decimals() + 2)
          .mapToObj(decimals -> new Vec(rounded(exact.x(), decimals), rounded(exact.y(), decimals)))
          .filter(origin -> origin.distance(exact) <= setting.tolerance())
          .distinct();
    }

    private static double rounded(double value, int decimals) {
      return Double.parseDouble(Decimals.trimmed(value, decimals));
    }

    /**
     * A cut that is only too shallow also makes the part from the other face, and the table with
     * it.
     */
    private boolean holds(Measurement measured) {
      double thickness = Survey.thickness(part);
      double breakthrough =
          machining.machine().match(mill -> mill.passes().breakthrough(), beam -> 0.0);
      return measured.error() <= setting.tolerance()
          && measured.depth() <= thickness + breakthrough + setting.tolerance()
          && !Collisions.of(
                  measured.moves(),
                  machining.stock(part, setting.units()),
                  thickness,
                  machining,
                  setting)
              .any();
    }

    private Optional<Measurement> measure(Setup setup) {
      try {
        return Optional.of(
            Survey.of(
                Interpreter.read(files, machining, setup, setting).copies().get(0),
                part,
                machining,
                setting));
      } catch (UnreadableProgram e) {
        // At another height other moves are cuts, and may be ones that cannot be followed.
        return Optional.empty();
      }
    }
  }
}
