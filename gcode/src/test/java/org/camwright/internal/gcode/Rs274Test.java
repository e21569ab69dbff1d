package org.camwright.internal.gcode;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.camwright.internal.core.Rs274;
import org.camwright.internal.core.machining.Compensation;
import org.camwright.internal.core.machining.Controller;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.profile.Reuleaux;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.units.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The path that LinuxCNC reads, against offsets that are written out here from their closed forms.
 */
class Rs274Test {
  @TempDir Path folder;

  private void assertWithin(Shop shop, DoubleUnaryOperator support, double printed)
      throws IOException {
    double register =
        shop.compensation == Compensation.CONTROLLER
            ? shop.diameter * shop.units.millimetres() / 25.4
            : 0;
    List<Rs274.Feed> feeds = Rs274.read(shop.program(), register, folder);
    Rs274.assertCuts(feeds, support, shop.thickness, shop.diameter, shop.tolerance + printed);
  }

  @ParameterizedTest
  @CsvSource({
    "LINUXCNC, COMPUTER, true",
    "LINUXCNC, CONTROLLER, true",
    "LINUXCNC, CONTROLLER, false",
    "LINUXCNC, WEAR, true",
    "GRBL, COMPUTER, false",
    "MACH3, CONTROLLER, true",
    "FANUC, CONTROLLER, true",
    "HAAS, COMPUTER, true"
  })
  void readsTheExactOffsetInMillimetresAndInches(
      Controller controller, Compensation compensation, boolean climb) throws IOException {
    for (Shop shop : List.of(new Shop(), new Shop().inInches())) {
      shop.controller = controller;
      shop.compensation = compensation;
      shop.climb = climb;
      shop.name = "MSG, hello Kam (çift) Ä! 50%";
      // The interpreter prints four decimals, which in inches is most of the tolerance again.
      if (shop.units == Units.MM) {
        assertWithin(shop, t -> 25 + 2 * Math.cos(3 * t) - 17 * Math.cos(t), 0);
      } else {
        assertWithin(shop, t -> 1 + 0.08 * Math.cos(3 * t) - 0.5 * Math.cos(t), 0.00007);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"COMPUTER", "CONTROLLER"})
  void rollsRoundASharpCorner(Compensation compensation) throws IOException {
    Shop shop = new Shop();
    shop.compensation = compensation;
    shop.outline = Reuleaux.regular(3, 50, 0).curve();
    assertWithin(
        shop,
        t -> {
          double fromCorner = Math.IEEEremainder(t, Angles.TURN / 3);
          double reach = 50 / Math.sqrt(3);
          return Math.abs(fromCorner) < Math.PI / 6
              ? reach * Math.cos(fromCorner)
              : 50 - reach * Math.cos(Math.abs(fromCorner) - Math.PI / 3);
        },
        0);
  }

  @Test
  void takesTabsKeywaysAndBeamsWithoutComplaint() throws IOException {
    Shop shop = new Shop();
    shop.diameter = 3;
    shop.tabs = 3;
    shop.stock = 0.2;
    shop.numbered = true;
    shop.compensation = Compensation.CONTROLLER;
    shop.holes = List.of(new Hole.Keyed("bore", Vec.ORIGIN, 10, 3, 1.4, Math.PI));
    assertThat(Rs274.read(shop.program(), 3 / 25.4, folder))
        .anyMatch(feed -> feed.z() == -5 && feed.level());
    Shop laser = new Shop();
    laser.process = Shop.Method.LASER;
    laser.diameter = 0.2;
    assertThat(Rs274.read(laser.program(), 0, folder)).isNotEmpty().allMatch(Rs274.Feed::level);
  }
}
