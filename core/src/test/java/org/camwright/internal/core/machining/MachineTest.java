package org.camwright.internal.core.machining;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.assertj.core.data.Offset;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.part.PartId;
import org.camwright.internal.core.part.Plate;
import org.camwright.internal.core.units.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How much room a mill or a beam needs, and what it leaves uncut. */
class MachineTest {
  private static final Offset<Double> CLOSE = within(1e-12);

  private static Tool endMill(int number, double diameter, boolean roughs) {
    return new Tool(
        number, Tool.Type.END_MILL, diameter, OptionalDouble.empty(), 9000, 400, 90, roughs);
  }

  /** Returns a mill with a cutter of 6, which leaves 0.3 on a wall and holes of 4 to the bench. */
  private static Mill mill(Tool... others) {
    return new Mill(
        endMill(1, 6, false),
        List.of(others),
        300,
        false,
        2,
        new Mill.Passes(1.5, 0.2, 0.3, false, 0.05, 5, false),
        Compensation.COMPUTER,
        Mill.ZZero.TOP,
        4);
  }

  private static Beam beam(Beam.Kind kind, double kerf) {
    return new Beam(kind, kerf, 800, 900, 0.5);
  }

  private static Machining on(Machine machine) {
    return new Machining(
        new Machining.Dialect(
            Controller.LINUXCNC,
            OptionalInt.empty(),
            false,
            1,
            OptionalInt.empty(),
            List.of(),
            List.of(),
            false),
        machine,
        3000,
        new Machining.Holding(3, 5, 2.5, false),
        true,
        Machining.Coolant.OFF,
        false,
        Vec.ORIGIN,
        Optional.empty());
  }

  /** A lead circle is 0.8 cutters across, and lies outside the cutter's path. */
  @Test
  void aMillReachesAsFarAsItsWidestEndMillLeadsIn() {
    assertThat(mill().leadRadius(Units.MM)).isCloseTo(2.4, CLOSE);
    assertThat(mill().reach(Units.MM)).isCloseTo(6 + 4.8 + 0.3, CLOSE);
    assertThat(mill(endMill(2, 10, true)).reach(Units.MM)).isCloseTo(10 + 8 + 0.3, CLOSE);
    assertThat(mill(endMill(2, 5, true)).reach(Units.MM)).isCloseTo(6 + 4.8 + 0.3, CLOSE);
    assertThat(mill(endMill(2, 10, false)).reach(Units.MM)).isCloseTo(6 + 4.8 + 0.3, CLOSE);
  }

  @ParameterizedTest
  @CsvSource({"LASER, 0.2, 1.5", "WATERJET, 0.9, 1.8", "PLASMA, 1.2, 3", "PLASMA, 2.2, 4.4"})
  void aBeamLeadsInOnTwoKerfsOrOnItsLeastRadius(Beam.Kind kind, double kerf, double lead) {
    assertThat(beam(kind, kerf).leadRadius(Units.MM)).isCloseTo(lead, CLOSE);
    assertThat(beam(kind, kerf).reach(Units.MM)).isCloseTo(kerf + 2 * lead, CLOSE);
  }

  @Test
  void theStockLeavesAFrameBeyondEveryCut() {
    assertThat(on(mill()).margin(Units.MM)).isCloseTo(11.1 + 2, CLOSE);
    assertThat(on(beam(Beam.Kind.LASER, 0.01)).margin(Units.INCH)).isCloseTo(0.13 + 0.08, CLOSE);
  }

  @Test
  void aMilledTabIsAtMostHalfThePartAndABeamsIsAllOfIt() {
    assertThat(on(mill()).tabHeight(12)).isEqualTo(2.5);
    assertThat(on(mill()).tabHeight(3)).isEqualTo(1.5);
    assertThat(on(beam(Beam.Kind.LASER, 0.2)).tabHeight(12)).isEqualTo(12);
  }

  @Test
  void onlyAMillLeavesSmallHolesToTheBench() {
    Hole pin = new Hole.Round("pin", new Vec(12, 3), 4);
    Hole bore = new Hole.Round("bore", Vec.ORIGIN, 4.01);
    Plate plate = new Plate(Curve.circle(Vec.ORIGIN, 30), List.of(pin, bore), OptionalDouble.of(8));
    Part part = Part.plate(PartId.CAM, plate, "steel", List.of());
    assertThat(on(mill()).offTheMachine(part).holes()).containsExactly(bore);
    assertThat(on(beam(Beam.Kind.LASER, 0.2)).offTheMachine(part).holes())
        .containsExactly(pin, bore);
  }

  @Test
  void aZeroUnderneathPutsTheTopAtTheThickness() {
    assertThat(Mill.ZZero.TOP.top(8)).isZero();
    assertThat(Mill.ZZero.TOP.place()).contains("on top");
    assertThat(Mill.ZZero.BOTTOM.top(8)).isEqualTo(8);
    assertThat(Mill.ZZero.BOTTOM.place()).contains("underneath");
  }

  @Test
  void machinesAndToolsGoByTheirNamesInTheShop() {
    assertThat(mill().label()).isEqualTo("mill");
    assertThat(mill().cutter().label()).isEqualTo("flat end mill");
    assertThat(beam(Beam.Kind.PLASMA, 2).label()).isEqualTo("plasma");
    assertThat(beam(Beam.Kind.PLASMA, 2).number()).isEqualTo(1);
    assertThat(Controller.HAAS.label()).isEqualTo("haas");
  }

  /** GRBL takes M7 only if it is compiled to. */
  @Test
  void grblHasNoMist() {
    assertThat(Controller.GRBL.hasMist()).isFalse();
    assertThat(Controller.LINUXCNC.hasMist()).isTrue();
  }

  @Test
  void theLeastCutterIsMuchTheSameInBothUnits() {
    assertThat(Machining.leastDiameter(Units.MM)).isEqualTo(0.01);
    assertThat(Machining.leastDiameter(Units.INCH) * 25.4).isCloseTo(0.01, withinPercentage(2));
  }
}
