package org.camwright.internal.core.report.inspection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.mechanism.inspection.Alignment;
import org.camwright.internal.core.mechanism.inspection.Deviation;
import org.camwright.internal.core.mechanism.inspection.Diagnosis;
import org.camwright.internal.core.mechanism.inspection.Inspection;
import org.camwright.internal.core.mechanism.inspection.Measurement;
import org.camwright.internal.core.mechanism.inspection.Scan;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.CheckId;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.core.units.Units;

/** Warns of what may be wrong with the measuring, and not with the cam. */
record Hints(Inspection inspection, InspectionWords words) {
  /** More strays than this are counted, and not named. */
  private static final int NAMED_STRAYS = 3;

  /** An even deviation is a whole probe, or half of one, if it is within this share of that. */
  private static final double LIKE_A_PROBE = 0.1;

  /**
   * One above this share of the cam's size is more likely a ball's radius than a cutter's error.
   */
  private static final double SMALLEST_BALL = 0.004;

  /** A turn below this, in radians, would be printed as none. */
  private static final double UNTURNED = Math.toRadians(0.005);

  /**
   * No cam is made and measured to within this all round, in millimetres. The drawing's own points,
   * rounded to three decimals, are.
   */
  private static final double FINEST = 0.001;

  List<Check> checks(List<Measurement> others) {
    List<String> doubts = new ArrayList<>();
    Optional<Diagnosis> diagnosis = Diagnosis.of(inspection, others);
    diagnosis.map(this::explained).ifPresent(doubts::add);
    if (diagnosis.isEmpty() && inspection.isGross()) {
      doubts.add(
          "the deviation is too large for an error of making: see that the file is of this cam, in its unit, and "
              + (words.isDial()
                  ? "read with this follower or --probe-radius"
                  : "holds no other surface"));
    }
    if (!inspection.strays().isEmpty()) {
      doubts.add(strays());
    }
    if (!inspection.aside().isEmpty()) {
      doubts.add(
          "not judged: "
              + words.counted(inspection.aside().size())
              + (inspection.isGross() ? ", taken to be of a hole" : " of a hole")
              + (inspection.surveys().size() > 1 ? " or of the plate's edge" : "")
              + ", such as "
              + words.units().point(inspection.aside().get(0).given()));
    }
    inspection
        .savedByMinimumZone()
        .ifPresent(
            largest ->
                doubts.add(
                    "least squares is not the tightest fit: in another lie the cam keeps within ±"
                        + words.length(largest)
                        + ", so a drawing that is judged by the minimum zone would accept it"));
    double shift = inspection.lie().pose().shift().length();
    if (inspection.isOut(shift) && !inspection.isGross()) {
      doubts.add(
          "the outline lay "
              + words.length(shift)
              + " off the origin, which is more than half the band. "
              + "If the origin was the bore's centre, the cam will run out by that much on its shaft");
    }
    double finest = words.units().fromMillimetres(FINEST);
    if (inspection.isWhole() && Math.abs(inspection.worst().error()) < finest) {
      doubts.add(
          "nothing is off by as much as "
              + words.length(finest)
              + ", which is closer than a cam is made and measured: see that these are measured values, and not the drawing's");
    }
    return doubts.stream().map(doubt -> Check.of(CheckId.MEASUREMENT, Status.WARN, doubt)).toList();
  }

  private String strays() {
    List<Deviation> strays = inspection.strays();
    DoubleSummaryStatistics rest = inspection.soundErrors().summaryStatistics();
    return words.counted(strays.size())
        + (strays.size() == 1 ? " stands" : " stand")
        + " alone, as dirt, a burr or a slip would: "
        + strays.stream()
            .limit(NAMED_STRAYS)
            .map(
                stray ->
                    words.isDial()
                        ? "at " + words.direction(stray)
                        : words.units().point(stray.given()))
            .collect(Collectors.joining(", "))
        + (strays.size() > NAMED_STRAYS ? " and others" : "")
        + ". The rest deviate by "
        + words.range(rest.getMin(), rest.getMax())
        + ". A stray is judged, but left out of the fit and the motion: measure there again";
  }

  private String explained(Diagnosis diagnosis) {
    List<String> causes = new ArrayList<>();
    slip(diagnosis).ifPresent(causes::add);
    Inspection trial = diagnosis.trial();
    if (diagnosis.oversize()) {
      causes.add(oversize(trial.lie().oversize()));
    }
    if (trial.alignment() != inspection.alignment()) {
      causes.add(misplaced(trial));
    }
    return String.join(". Also, ", causes)
        + ". That would leave about ±"
        + words.length(diagnosis.worst());
  }

  private Optional<String> slip(Diagnosis diagnosis) {
    String other = diagnosis.trial().nominal().part().id().word();
    return switch (diagnosis.slip()) {
      case NONE -> Optional.empty();
      case OTHER_CAM -> Optional.of("this fits the job's other cam: give --part " + other);
      case MIRRORED ->
          Optional.of(
              words.isDial()
                  ? "the readings fit the cam turning the other way: change the sign of the angles, unless the cam is on its shaft back to front"
                  : "the points fit the cam's mirror image, as if it lay face down: change the sign of y, unless the cam was cut mirrored");
      case SCALED -> Optional.of(scaled(diagnosis.factor()));
    };
  }

  private String scaled(double factor) {
    if (factor < 0) {
      return "the dial seems to count down as the cam lifts it: change the sign of the readings";
    }
    return Arrays.stream(Units.values())
        .filter(
            unit ->
                Math.abs(unit.millimetres() / words.units().millimetres() / factor - 1)
                    < Tolerances.SLIGHT)
        .findFirst()
        .map(
            unit ->
                "the file seems to be in "
                    + (unit == Units.INCH ? "inches" : "millimetres")
                    + ": put ("
                    + unit.symbol()
                    + ") in its headings")
        .orElse(
            "the lengths fit if they are multiplied by "
                + Decimals.significant(factor, 4)
                + ": see to the file's unit, and name it in the headings");
  }

  private String oversize(double even) {
    String found =
        "there is "
            + words.length(Math.abs(even))
            + (even > 0 ? " too much" : " too little")
            + " material all round: ";
    if (!(inspection.measurement() instanceof Scan scan)) {
      return found + "see to the dial's setting, or to the cutter's size and offset";
    }
    double probe = scan.probe();
    if (Math.abs(probe + even) < LIKE_A_PROBE * probe) {
      return found
          + "if the measuring machine has allowed for its ball already, leave out --probe-radius";
    }
    if (Math.abs(probe / 2 + even) < LIKE_A_PROBE * probe / 2) {
      return found
          + "if "
          + words.length(probe)
          + " is the ball's diameter, give --probe-radius "
          + Decimals.significant(probe / 2, 5);
    }
    return found
        + (probe + even > 0 && Math.abs(even) > SMALLEST_BALL * inspection.nominal().size()
            ? "if the points are a ball's centres, give its true size as --probe-radius, which seems to be near "
                + Decimals.significant(probe + even, 2)
            : "see to the cutter's size and offset, and to the probe's radius");
  }

  private String misplaced(Inspection trial) {
    String turned = "turned by " + Quantity.degrees(Math.toDegrees(trial.lie().turn()));
    boolean square = Math.abs(trial.lie().turn()) < UNTURNED;
    return trial.alignment() == Alignment.ROTATE
        ? "the cam seems to have lain "
            + turned
            + ": if that is the setup, and not its timing, give --align rotate"
        : "the cam seems to have lain off centre at "
            + words.units().point(trial.lie().pose().shift())
            + (square ? "" : ", and " + turned)
            + ": if that is the setup, and not its bore, give --align best";
  }
}
