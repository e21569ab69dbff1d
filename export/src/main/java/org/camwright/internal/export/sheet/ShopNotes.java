package org.camwright.internal.export.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.camwright.internal.core.job.Analysis;
import org.camwright.internal.core.job.Job;
import org.camwright.internal.core.job.Requirements;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.machining.Tool;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.part.PartId;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.export.drawing.Dimensions;

/** The notes that say how well a part is to be made, and what the files leave to the shop. */
record ShopNotes(Analysis analysis, Part part) {
  private static final double MICROINCHES = 1000 / 25.4;

  private Job job() {
    return analysis.job();
  }

  private String length(double value) {
    return Dimensions.figure(value, job().units());
  }

  /** Returns the tolerances, the roughness and the hardness. */
  List<String> requirements() {
    Requirements asked = job().paperwork().requirements();
    List<String> notes = new ArrayList<>();
    if (part.cam()) {
      notes.add(profile());
    }
    if (part.id() == PartId.YOKE) {
      notes.add(workingFaces());
    }
    if (part.cam() && asked.fit().isEmpty() && part.features().datum().isPresent()) {
      notes.add("The job gives no fit for the bore. Fit it to its shaft.");
    }
    notes.add(
        "General tolerance: "
            + asked.general()
            + (part.cam() && part.groove().isEmpty()
                ? ". Sizes in brackets are for reference."
                : "."));
    boolean working = part.cam() || part.id() == PartId.YOKE;
    String surface =
        part.groove().isPresent()
            ? "the groove's walls"
            : part.cam() ? "the profile" : working ? "the working faces" : "the holes";
    asked
        .roughness()
        .ifPresent(
            ra ->
                notes.add(
                    "Roughness of "
                        + surface
                        + ": Ra "
                        + Decimals.trimmed(ra, 3)
                        + " µm"
                        + (job().units() == Units.INCH
                            ? " (" + Decimals.trimmed(ra * MICROINCHES, 0) + " µin)"
                            : "")
                        + " at most."));
    if (!asked.hardness().isEmpty()
        && (working || analysis.parts().stream().noneMatch(Part::cam))) {
      notes.add(
          "Hardness"
              + (working ? " of " + surface : "")
              + ": "
              + asked.hardness()
              + ". Sizes hold after any heat treatment.");
    }
    return notes;
  }

  private String profile() {
    OptionalDouble band = job().paperwork().profileTolerance();
    if (band.isEmpty()) {
      return "The job gives no profile tolerance. Agree on one before making the part.";
    }
    return "Profile tolerance "
        + Decimals.trimmed(band.getAsDouble(), 6)
        + ", half on each side of the exact outline"
        + (part.groove().isPresent() ? ", for both walls of the groove." : ".")
        + (part.features().datum().isEmpty()
            ? " There is no bore for a datum: the centre lines cross on the shaft."
            : "");
  }

  /** The opening may only be wider than drawn, so that the least play is the one reported. */
  private String workingFaces() {
    OptionalDouble band = job().paperwork().profileTolerance();
    if (band.isEmpty()) {
      return "The job gives no profile tolerance, so the working faces have no limits. Fit them to the cam, and keep them parallel: the general tolerance does not apply to them.";
    }
    String figure = Decimals.trimmed(band.getAsDouble(), 6);
    return "The working faces take the cam's profile tolerance: their distance is +"
        + figure
        + "/0, and opposite faces are parallel within "
        + figure
        + ". The summary's play is for the lower limit. The upper limit adds "
        + figure
        + " to it.";
  }

  /** Returns what is to be done by hand, and what the files are good for. */
  List<String> making() {
    List<String> notes = new ArrayList<>();
    part.keyed().ifPresent(keyed -> notes.add(keyway(keyed)));
    part.groove()
        .ifPresent(
            groove ->
                notes.add(
                    "Groove "
                        + length(groove.width())
                        + " wide and "
                        + length(groove.depth())
                        + " deep, in the front face."));
    notes.addAll(drilled());
    if (part.cam()) {
      boolean paired = analysis.parts().stream().anyMatch(any -> any.id() == PartId.CONJUGATE);
      notes.add(
          "Scribe the timing mark on the front face, on the 0° line."
              + (paired ? " On the shaft, the marks of both cams point the same way." : ""));
    }
    if (part.thickness().isEmpty()) {
      notes.add("The job gives no thickness, so there is no side view.");
    }
    notes.add(
        "Make the outline from the DXF file"
            + (job().machining().isPresent() ? " or the G-code" : "")
            + ". The files' own error, at most "
            + job().units().length(job().setting().tolerance())
            + ", is not a tolerance of the part.");
    return notes;
  }

  private String keyway(Hole.Keyed keyed) {
    String size =
        "Keyway "
            + length(keyed.width())
            + " wide at "
            + Quantity.direction(keyed.angle())
            + keyed.standard().map(standard -> ", to " + standard.label()).orElse("")
            + ".";
    if (keyed.making().broached()) {
      return size
          + " Broach the keyway after the bore is made."
          + (job().machining().isPresent() ? " The G-code leaves it out." : "");
    }
    if (keyed.making().relief() > 0) {
      double flat = keyed.making().flat(keyed.width());
      return size
          + " Relieve its floor to R"
          + length(keyed.making().relief())
          + " at each side, as drawn, and leave its sides straight. "
          + (flat > 0
              ? "A flat of " + length(flat) + " is left, and the depth is to that flat."
              : "No floor is left, so use a parallel key. The depth is to the bottom of the relief. The sides are straight to "
                  + length(keyed.diameter() + keyed.depth())
                  + " across the bore.");
    }
    return size
        + job()
            .machining()
            .map(how -> " The G-code leaves R" + length(how.radius()) + " in its corners.")
            .orElse("");
  }

  /** Returns a note for each size of hole that is drilled or reamed, by the G-code or after it. */
  private List<String> drilled() {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (Hole hole : part.holes()) {
      if (hole.beforeBroaching() instanceof Hole.Round round) {
        job()
            .machining()
            .flatMap(how -> drilled(hole, round, how))
            .ifPresent(note -> counts.merge(note, 1, Integer::sum));
      }
    }
    return counts.entrySet().stream()
        .map(note -> note.getKey().replace("#", String.valueOf(note.getValue())))
        .toList();
  }

  /** Returns the note with # for the number of such holes. */
  private Optional<String> drilled(Hole hole, Hole.Round round, Machining how) {
    String holes = "# × Ø" + length(round.diameter());
    if (how.leavesToBench(hole)) {
      boolean fitted =
          job().paperwork().requirements().fit().isPresent() && part.features().isSeat(hole);
      return Optional.of(
          (fitted ? "Drill and ream " : "Drill ")
              + holes
              + " at the bench, after the G-code has run.");
    }
    return how.machine().mill().stream()
        .flatMap(mill -> mill.others().stream())
        .filter(
            tool ->
                tool.type() != Tool.Type.END_MILL
                    && tool.isOfSize(round.diameter(), job().setting().tolerance()))
        .map(Tool::type)
        .max(Comparator.naturalOrder())
        .map(
            type ->
                "The G-code " + (type == Tool.Type.REAMER ? "reams " : "drills ") + holes + ".");
  }
}
