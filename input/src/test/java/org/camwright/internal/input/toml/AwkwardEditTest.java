package org.camwright.internal.input.toml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.camwright.internal.input.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An edit changes one value and nothing else, however its neighbours are written. */
class AwkwardEditTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"\"",
        "\"a \\\" # b\"",
        "'c:\\'",
        "\"\"\"a \" #\n b\"\"\"",
        "'''a ' #\n b'''",
        "\"\"\"a \"b\"\"\"\"",
        "'''a 'b'''''",
        "[\"]\", [1, 2], # ]\n 3]",
        "{x = [1, 2], y = '}'}"
      })
  void aValueIsReplacedOrRemovedToItsVeryEnd(String value) throws BadInput {
    String job = "z = 0\na =\t " + value + " \t# kept\nb = 'c'\n";
    assertThat(JobEdit.set(job, "a", "7")).isEqualTo("z = 0\na =\t 7 \t# kept\nb = 'c'\n");
    assertThat(JobEdit.set(job, "a", "")).isEqualTo("z = 0\n# kept\nb = 'c'\n");
  }

  @Test
  void aNewKeyGoesUnderItsOwnHeadingAndAboveTheNext() throws BadInput {
    assertThat(JobEdit.set("[cam]\n[cam.keyway]\nwidth = 3\n", "cam.bore", "8"))
        .isEqualTo("[cam]\nbore = 8\n[cam.keyway]\nwidth = 3\n");
    assertThat(JobEdit.set("[cam]\n", "units", "'mm'")).isEqualTo("units = 'mm'\n[cam]\n");
    assertThat(JobEdit.set("[[m]]\n[[m]]\n[[m]]\n", "m[1].a", "1"))
        .isEqualTo("[[m]]\na = 1\n[[m]]\n[[m]]\n");
    assertThat(JobEdit.set("[[m]]\n[[m]]\n[[m]]\n", "m[2].a", "1"))
        .isEqualTo("[[m]]\n[[m]]\na = 1\n[[m]]\n");
    assertThat(JobEdit.set("a = 1\n", "drive.rpm", "9")).isEqualTo("a = 1\n\n[drive]\nrpm = 9\n");
  }

  @Test
  void removingAKeyThatIsNotThereChangesNothing() throws BadInput {
    assertThat(JobEdit.set("a = 1\n", "b", "")).isEqualTo("a = 1\n");
  }

  @Test
  void aKeyIsNotRemovedFromATableOnOneLine() {
    assertThatThrownBy(() -> JobEdit.set("k = {a = 1, b = 2}\n", "k.a", ""))
        .isInstanceOf(BadInput.class);
    assertThatThrownBy(() -> JobEdit.set("k = {a = 1, b = 2}\n", "k.b", ""))
        .isInstanceOf(BadInput.class);
  }

  @Test
  void aValueCannotBringASecondKeyWithIt() {
    assertThatThrownBy(() -> JobEdit.set("a = 1\n", "a", "2\nb = 3")).isInstanceOf(BadInput.class);
  }
}
