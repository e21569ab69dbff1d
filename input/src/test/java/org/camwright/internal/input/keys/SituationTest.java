package org.camwright.internal.input.keys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.camwright.internal.input.declaration.Facts;
import org.camwright.internal.input.declaration.Section;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.TextFile;
import org.camwright.internal.input.toml.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SituationTest {
  /** Returns what the lines, parted by semicolons, say. */
  private static Facts facts(String lines) throws BadInput {
    return new Document(TextFile.of("job.toml", lines.replace("; ", "\n")), JobKeys.TABLE)
        .root()
        .facts();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          NO_OTHER_MECHANISM | [cam] | [linkage]
          NO_OTHER_MECHANISM | [cam] | [rapier]
          GIVEN_SHAPE | cam.type = 'outline' | cam.type = 'motion'
          GIVEN_SUPPORT | cam.type = 'support' | cam.type = 'support'; cam.support = 'auto'
          SEARCH | cam.type = 'reuleaux'; cam.shaft = 'auto' | cam.type = 'motion'; cam.shaft = 'auto'
          MOVABLE_SHAFT | cam.type = 'reuleaux' | cam.type = 'support'; cam.support = 'auto'
          NO_FIXED_SHAPE | cam.type = 'rapier' | cam.type = 'support'
          NO_FIXED_SHAPE | cam.type = 'motion' | cam.type = 'motion'; cam.breadth = 9; [linkage]
          FREE_BREADTH | cam.type = 'motion'; cam.breadth = 9 | cam.type = 'motion'
          MADE_FOR_FOLLOWER | cam.type = 'motion' | cam.type = 'rapier'
          GROOVED | cam.type = 'motion'; [cam.groove] | cam.type = 'motion'
          COMPARABLE | cam.type = 'motion' | cam.type = 'rapier'; [follower]
          COMPARABLE | cam.type = 'support'; [linkage] | cam.type = 'support'
          GUIDED | follower.friction = 0.1 | [follower]
          ANGULAR_OUTPUT | linkage.type = 'four-bar' | linkage.type = 'slider-crank'
          ANGULAR_OUTPUT | follower.motion = 'oscillating' | [follower]
          RATE_LIMITED | linkage.type = 'four-bar'; limits.acceleration = 9 | linkage.type = 'four-bar'
          FORCES | linkage.type = 'four-bar'; linkage.gravity = true | linkage.type = 'four-bar'
          ROOM_FOR_LINKAGE | cam.type = 'motion'; cam.breadth = 9 | cam.type = 'motion'
          ROOM_FOR_LINKAGE | [drive] | [rapier]
          CAM_LINKAGE | [cam]; [linkage] | [linkage]
          ONLY_LINKS_TO_CUT | machining.post = 'grbl' | machining.post = 'grbl'; [cam]
          LINK_FORCES | linkage.type = 'four-bar'; linkage.resisting_torque = 2 | [balance]
          MASS_FROM_BARS | linkage.type = 'four-bar'; [linkage.links.crank] | linkage.type = 'four-bar'; linkage.links = {crank = {}, coupler = {}, rocker = {}}
          GEARED | balance.rocker_gear_ratio = 2 | [balance]
          RAPIER | [rapier] | cam.type = 'motion'; [rapier]
          MACHINED | machining.feed = 9 | machining.tolerance = 0.01
          MILLED | machining.feed = 9 | machining.process = 'laser'
          TABBED | machining.tabs = 1 | machining.tabs = 0
          """)
  void aSituationHoldsOfOneJobAndNotOfItsNeighbour(Situation situation, String holds, String lacks)
      throws BadInput {
    assertThat(situation.holds(facts(holds))).as(holds).isTrue();
    assertThat(situation.holds(facts(lacks))).as(lacks).isFalse();
  }

  @Test
  void theListsOfTablesAndKeysFollowTheDeclarations() {
    assertThat(Keys.mechanisms())
        .extracting(Section::path)
        .containsExactly("cam", "linkage", "rapier");
    assertThat(Keys.within(RapierKeys.TABLE)).containsExactly(RapierLinkageKeys.TABLE);
    assertThat(Keys.all()).contains(CamKeys.BORE, ToolKeys.NUMBER);
  }

  @Test
  void theLeastBreadthGrowsWithTheTolerance() throws BadInput {
    double fine = CamKeys.SHAPE.breadth().range(facts("machining.tolerance = 0.01")).least();
    assertThat(CamKeys.SHAPE.breadth().range(facts("machining.tolerance = 0.03")).least())
        .isCloseTo(3 * fine, within(1e-9));
  }
}
