package org.camwright.internal.core.report.inspection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.mechanism.inspection.Deviation;
import org.camwright.internal.core.mechanism.inspection.Inspection;
import org.camwright.internal.core.mechanism.inspection.Survey;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.CheckId;
import org.camwright.internal.core.units.Status;

/** The verdict on a made cam. It passes only if all of the cam is known to be within its band. */
record ToleranceCheck(Inspection inspection, InspectionWords words) {
  /** More gaps than this are counted, and not named. */
  private static final int NAMED_GAPS = 3;

  Check check() {
    Deviation worst = inspection.worst();
    List<String> sentences = new ArrayList<>(List.of(finding()));
    inspection.surveys().stream()
        .filter(survey -> !survey.isWhole() && !inspection.isGross())
        .map(this::gaps)
        .forEach(sentences::add);
    if (!inspection.measurement().tellsSize()) {
      sentences.add(zeroedDial());
    }
    alignment().ifPresent(sentences::add);
    Status status =
        switch (inspection.conformance()) {
          case PASS -> Status.PASS;
          case UNDECIDED -> Status.WARN;
          case FAIL -> Status.FAIL;
        };
    Check check =
        Check.of(CheckId.PROFILE_TOLERANCE, status, String.join(". ", sentences))
            .at(words.angle(worst));
    return inspection.band().isPresent() ? check.measured(Math.abs(worst.error()), half()) : check;
  }

  private double half() {
    return inspection.band().orElseThrow() / 2;
  }

  private String finding() {
    String range =
        "the deviation is "
            + words.range(inspection.lowest().error(), inspection.highest().error());
    if (inspection.band().isEmpty()) {
      return range
          + ", and the job has no tolerance to judge it by: add profile_tolerance to [drawing]";
    }
    String band = "the band of ±" + words.length(half());
    long out = inspection.judged().stream().filter(one -> inspection.isOut(one.error())).count();
    if (out == 0) {
      return range + ", within " + band + (inspection.isWhole() ? "" : " where it was measured");
    }
    Deviation worst = inspection.worst();
    return range
        + ", and leaves "
        + band
        + " at "
        + out
        + " of "
        + words.counted(inspection.judged().size())
        + ". The worst is "
        + words.where(worst)
        + ", with "
        + words.length(Math.abs(worst.error()))
        + (worst.error() > 0 ? " too much" : " too little")
        + " material"
        + (inspection.isGross()
                || !inspection.strays().isEmpty()
                || !inspection.measurement().tellsSize()
            ? ""
            : inspection.isOut(Math.min(0, inspection.lowest().error()))
                ? ". No further cut can mend where there is too little"
                : ", which a further cut can take off");
  }

  private String gaps(Survey survey) {
    String wall = words.wall(survey.wall());
    if (survey.points().isEmpty()) {
      return "Nothing was measured on "
          + wall
          + (words.isDial() ? ", which the dial does not touch" : "");
    }
    List<Survey.Gap> gaps = survey.gaps();
    if (gaps.size() > NAMED_GAPS && 2 * gaps.size() > survey.points().size()) {
      return "So few as "
          + words.counted(survey.points().size())
          + " cannot vouch for "
          + wall
          + " between them: take one at least every 10°";
    }
    String named =
        gaps.stream()
            .sorted(Comparator.comparingDouble(Survey.Gap::share).reversed())
            .limit(NAMED_GAPS)
            .map(words::ends)
            .map(
                ends ->
                    "from " + words.direction(ends.get(0)) + " to " + words.direction(ends.get(1)))
            .collect(Collectors.joining(", "));
    return "Nothing is known of "
        + wall
        + " "
        + named
        + (gaps.size() > NAMED_GAPS
            ? " and in " + (gaps.size() - NAMED_GAPS) + " more of its gaps"
            : "")
        + ", which is "
        + Decimals.trimmed(100 * (1 - survey.coverage()), 0)
        + " % of the way round: measure there too";
  }

  private String zeroedDial() {
    double least = inspection.lowest().error();
    double most = inspection.highest().error();
    boolean mightFit =
        inspection.isOut(inspection.worst().error()) && !inspection.isOut((most - least) / 2);
    return "A zeroed dial cannot tell the cam's size, so the lowest part that was read is taken to be true"
        + (mightFit
            ? ". The cam would fit its band if that part had about "
                + words.length(Math.abs(most + least) / 2)
                + (most + least > 0 ? " too little" : " too much")
                + " material"
            : "")
        + ": measure across the cam as well";
  }

  private Optional<String> alignment() {
    return switch (inspection.alignment()) {
      case NONE -> Optional.empty();
      case ROTATE ->
          Optional.of(
              "The cam was turned to the least sum of squared deviations, so its timing is not judged");
      case BEST ->
          Optional.of(
              "The cam was turned and shifted to the least sum of squared deviations, so its bore is no datum, and only its outline is judged");
    };
  }
}
