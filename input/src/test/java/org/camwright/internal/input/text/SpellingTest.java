package org.camwright.internal.input.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
  /** A word of up to three letters may be one edit off, a longer two, and a third of a long one. */
  @ParameterizedTest
  @CsvSource({
    "rmp, rpm, true",
    "rpn, rpm, true",
    "rxx, rpm, false",
    "bxrx, bore, true",
    "obxe, bore, true",
    "bxxx, bore, false",
    "ore, bored, true",
    "or, bored, false",
    "iwdht, width, true",
    "iwdhtx, width, false",
    "xxickness, thickness, true",
    "xhicxnesx, thickness, true",
    "xxicxnesx, thickness, false",
    "thcns, thickness, false",
    "xxxxsure_angle_x, pressure_angle_x, true",
    "xxxxxure_angle_x, pressure_angle_x, false",
    "the_cams_own_rpm, rpm, true",
    "the_cams_own_at, at, false"
  })
  void aWordIsASlipOfAnotherIfFewEditsOrAPartLeadToIt(String typed, String known, boolean slip) {
    assertThat(Spelling.nearest(typed, List.of(known)).isPresent()).isEqualTo(slip);
  }

  @Test
  void theNearestWinsAndOfEqualOnesTheFirst() {
    assertThat(Spelling.nearest("widht", List.of("weight", "width", "widths"))).contains("width");
    assertThat(Spelling.nearest("fead", List.of("feed", "lead"))).contains("feed");
    assertThat(Spelling.nearest("radius", List.of("radios", "corner_radius"))).contains("radios");
  }
}
