package org.camwright.internal.input.keys;

import org.camwright.internal.core.mechanism.balance.Dynamics;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.input.declaration.NumberKey;
import org.camwright.internal.input.declaration.PointKey;
import org.camwright.internal.input.declaration.Range;
import org.camwright.internal.input.declaration.Section;
import org.camwright.internal.input.declaration.Varying;

/** The keys that give one link's mass, which each table under [linkage.links] has alike. */
public record LinkKeys(Section table, NumberKey mass, PointKey centre, NumberKey inertia) {
  public static final Section LINKS =
      LinkageKeys.TABLE
          .table(
              "links",
              "Links",
              "The tables within this one give links their own masses, in place of those of the "
                  + "bars.")
          .when(LinkageKeys.FOUR_BAR)
          .implied();

  public static final LinkKeys CRANK = declare("crank", "Crank", "its pivot A0");
  public static final LinkKeys COUPLER = declare("coupler", "Coupler", "the crank pin A");
  public static final LinkKeys ROCKER = declare("rocker", "Rocker", "its pivot B0");

  public static LinkKeys of(Dynamics.Member member) {
    return switch (member) {
      case CRANK -> CRANK;
      case COUPLER -> COUPLER;
      case ROCKER -> ROCKER;
    };
  }

  private static LinkKeys declare(String link, String label, String firstJoint) {
    Section table =
        LINKS.table(link, label, "The table gives the " + link + "'s own mass.").stated();
    return new LinkKeys(
        table,
        table
            .key("mass", "Mass", "The " + link + " has this mass.")
            .required()
            .number(Range.positive(Quantity.MASS)),
        table
            .key(
                "centre",
                "Centre of mass",
                "Its centre of mass is at `[along, across]` from " + firstJoint + ".")
            .required("Add centre = [along, across], from the link's first joint")
            .point(Varying.none()),
        table
            .key("inertia", "Inertia", "It has this inertia about its centre of mass.")
            .required()
            .number(Range.orZero(Quantity.INERTIA)));
  }
}
