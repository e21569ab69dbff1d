package org.camwright.internal.input.svg;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.camwright.internal.input.outline.Sketch;
import org.camwright.internal.input.text.BadInput;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Drawings whose expected shapes were measured in Chromium's picture of them. */
class SvgBrowserTest {
  static List<String> drawings() throws IOException {
    try (InputStream in = SvgBrowserTest.class.getResourceAsStream("/svg/browser.txt")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("drawings")
  void readsWhatChromiumShowsAndThePictureAgrees(String line) throws BadInput {
    int bar = line.indexOf('|');
    Sketch sketch = Svgs.read(Svgs.page(line.substring(bar + 1)));
    assertThat(Svgs.shapes(sketch))
        .as(line)
        .containsExactlyInAnyOrder(line.substring(0, bar).split(";", -1));
    assertThat(Svgs.doubts(sketch)).as(line).noneMatch(doubt -> doubt.contains("picture"));
  }
}
