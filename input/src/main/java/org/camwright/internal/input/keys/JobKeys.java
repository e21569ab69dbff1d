package org.camwright.internal.input.keys;

import java.util.List;
import org.camwright.internal.core.job.Job;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.input.declaration.ChoiceKey;
import org.camwright.internal.input.declaration.Section;
import org.camwright.internal.input.declaration.TextKey;
import org.camwright.internal.input.declaration.Varying;
import org.camwright.internal.input.declaration.WholeKey;

/** The keys at the top of a job file. */
public final class JobKeys {
  public static final Section TABLE =
      Section.top(
          "Camwright job",
          "A job describes one cam, linkage or rapier drive, and how it is to be made.");

  public static final WholeKey FORMAT =
      TABLE
          .key(
              "format",
              "Format",
              "The job is written in this format, which every later release reads.")
          .required("Add format = " + Job.FORMAT + " as the first line")
          .whole(1, Job.FORMAT);

  public static final TextKey NAME =
      TABLE
          .key("name", "Name", "The name titles the drawings, the report and the G-code.")
          .text(TextKey.Role.TITLE, Varying.settledLater("the file's name"));

  public static final ChoiceKey<Units> UNITS =
      TABLE
          .key("units", "Units", "Every length and feed in the job is in these units.")
          .required()
          .choice(List.of(Units.values()), Units::symbol);

  private JobKeys() {}
}
