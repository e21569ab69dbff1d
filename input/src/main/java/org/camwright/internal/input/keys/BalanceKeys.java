package org.camwright.internal.input.keys;

import org.camwright.internal.core.units.Material;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.input.declaration.Condition;
import org.camwright.internal.input.declaration.FlagKey;
import org.camwright.internal.input.declaration.NumberKey;
import org.camwright.internal.input.declaration.Range;
import org.camwright.internal.input.declaration.Section;
import org.camwright.internal.input.declaration.Varying;

/** The keys of [balance]. */
public final class BalanceKeys {
  public static final Section TABLE =
      JobKeys.TABLE
          .table(
              "balance",
              "Balance",
              "The table asks for the counterweights that balance a four-bar.")
          .when(LinkageKeys.FOUR_BAR)
          .stated();

  public static final NumberKey CRANK_RADIUS =
      TABLE
          .key(
              "crank_radius",
              "Crank's counterweight",
              "The crank's counterweight has this radius, which is also its distance from the "
                  + "pivot.")
          .required()
          .number(Range.LENGTH);

  public static final NumberKey ROCKER_RADIUS =
      TABLE
          .key(
              "rocker_radius",
              "Rocker's counterweight",
              "The rocker's counterweight has this radius, which is also its distance from the "
                  + "pivot.")
          .required()
          .number(Range.LENGTH);

  public static final NumberKey DENSITY =
      TABLE
          .key("density", "Density", "The counterweights and flywheels have this density.")
          .number(Range.DENSITY, Material.STEEL.density());

  public static final FlagKey LENGTHEN_COUPLER =
      TABLE
          .key(
              "lengthen_coupler",
              "Lengthen the coupler",
              "A bar coupler is lengthened beyond its pins, as the full balance needs.")
          .flag(true);

  public static final NumberKey BORE =
      TABLE
          .key("bore", "Bore", "The counterweights and flywheels have a bore of this diameter.")
          .number(
              Range.LENGTH,
              Varying.when(
                  LinkageKeys.BAR_WIDTH.given(),
                  Varying.sameAs(LinkageKeys.PIN_DIAMETER),
                  Varying.byUnits(10.0, 0.375)));

  public static final NumberKey GEAR_RADIUS =
      TABLE
          .key(
              "gear_radius",
              "Gears' radius",
              "The gears on the crank and the rocker have this pitch radius. It asks for the full "
                  + "balance.")
          .neededWhen(Situation.GEARED)
          .number(Range.LENGTH);

  private static final Condition FULL = GEAR_RADIUS.given();

  private static final Range RATIO = Range.plain(0.01, 100);

  public static final NumberKey GEAR_INERTIA =
      TABLE
          .key("gear_inertia", "Gears' inertia", "Each of those two gears has this inertia.")
          .when(FULL)
          .number(Range.orZero(Quantity.INERTIA), 0);

  public static final NumberKey CRANK_GEAR_RATIO =
      TABLE
          .key(
              "crank_gear_ratio",
              "Crank's gear ratio",
              "The crank's idler has this many times the radius of its gear.")
          .when(FULL)
          .number(RATIO, 1);

  public static final NumberKey ROCKER_GEAR_RATIO =
      TABLE
          .key(
              "rocker_gear_ratio",
              "Rocker's gear ratio",
              "The rocker's idler has this many times the radius of its gear.")
          .when(FULL)
          .number(RATIO, 1);

  public static final NumberKey FLYWHEEL_THICKNESS =
      TABLE
          .key(
              "flywheel_thickness",
              "Flywheels' thickness",
              "The idlers are sized as plain flywheels of this thickness.")
          .when(FULL)
          .number(Range.LENGTH, Varying.byUnits(20.0, 0.75));

  private BalanceKeys() {}
}
