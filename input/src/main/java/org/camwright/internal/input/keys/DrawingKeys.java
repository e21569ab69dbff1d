package org.camwright.internal.input.keys;

import org.camwright.internal.core.job.Paperwork;
import org.camwright.internal.core.mechanism.inspection.Probe;
import org.camwright.internal.input.declaration.ChoiceKey;
import org.camwright.internal.input.declaration.Condition;
import org.camwright.internal.input.declaration.NumberKey;
import org.camwright.internal.input.declaration.Range;
import org.camwright.internal.input.declaration.Section;
import org.camwright.internal.input.declaration.TextKey;
import org.camwright.internal.input.declaration.Varying;

/** The keys of [drawing]. */
public final class DrawingKeys {
  public static final Section TABLE =
      JobKeys.TABLE
          .table("drawing", "Drawing", "The table says how the drawings are issued.")
          .implied();

  public static final ChoiceKey<Paperwork.Paper> PAPER =
      TABLE
          .key("paper", "Paper", "The PDF is laid out for this size of paper.")
          .choice(Paperwork.PLAIN.paper());

  public static final ChoiceKey<Paperwork.DxfVersion> DXF =
      TABLE
          .key(
              "dxf",
              "DXF release",
              "The DXF is written in this release. R12 suits old programs, but cannot state its "
                  + "units.")
          .choice(Paperwork.PLAIN.dxf());

  public static final TextKey NUMBER =
      TABLE
          .key("number", "Drawing number", "The title block gives this drawing number.")
          .text(TextKey.Role.TITLE);

  public static final TextKey REVISION =
      TABLE
          .key("revision", "Revision", "The title block gives this revision.")
          .text(TextKey.Role.TITLE);

  public static final TextKey AUTHOR =
      TABLE.key("author", "Author", "The title block names this author.").text(TextKey.Role.TITLE);

  public static final TextKey DATE =
      TABLE
          .key("date", "Date", "The title block gives this date, as it is typed.")
          .text(TextKey.Role.TITLE);

  public static final ChoiceKey<Probe.Tip> PROBE =
      TABLE
          .key(
              "probe",
              "Inspection probe",
              "The inspection table gives the readings of a pointed probe, a ball or a flat anvil.")
          .choice(Probe.POINTED.tip());

  public static final NumberKey PROBE_RADIUS =
      TABLE
          .key("probe_radius", "Ball's radius", "The inspection probe's ball has this radius.")
          .when(PROBE.is(Probe.Tip.BALL))
          .neededWhen(Condition.always())
          .number(Varying.byUnits(Range.length(0.01, 500), Range.length(0.0004, 20)));

  public static final NumberKey PROFILE_TOLERANCE =
      TABLE
          .key(
              "profile_tolerance",
              "Profile tolerance",
              "The cam's working surface must lie in a band of this whole width, half on each side "
                  + "of the exact outline.")
          .number(Varying.byUnits(Range.length(0.0001, 10), Range.length(0.00001, 0.4)));

  private DrawingKeys() {}
}
