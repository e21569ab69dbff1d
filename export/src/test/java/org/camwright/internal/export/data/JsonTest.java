package org.camwright.internal.export.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.camwright.internal.core.math.Vec;
import org.junit.jupiter.api.Test;

class JsonTest {
  private static String sample(int brokenTo) {
    Json json = new Json(brokenTo);
    return json.object(
            () -> {
              json.key("at").value(new Vec(1.5, -2)).key("none").array(() -> {});
              json.key("rows")
                  .objects(List.of(1, 2), row -> json.key("n").value(row).key("ok").value(row > 1));
            })
        .text();
  }

  @Test
  void containersAreBrokenIntoLinesDownToTheDepthGiven() {
    assertThat(sample(2))
        .isEqualTo(
            """
            {
              "at": [1.5, -2],
              "none": [],
              "rows": [
                {"n": 1, "ok": false},
                {"n": 2, "ok": true}
              ]
            }
            """);
    assertThat(sample(0))
        .isEqualTo(
            """
            {"at":[1.5, -2],"none":[],"rows":[{"n":1,"ok":false},{"n":2,"ok":true}]}
            """);
  }

  @Test
  void allButPrintableAsciiIsWrittenByItsCode() {
    assertThat(new Json(0).value("a/\"\\\n\t\177°é😀").text())
        .isEqualTo("\"a/\\\"\\\\\\u000a\\u0009\\u007f\\u00b0\\u00e9\\ud83d\\ude00\"\n");
  }

  @Test
  void numbersHaveNoExponentAndAreNullIfNotFinite() {
    Json json = new Json(0);
    json.array(() -> json.value(1e-7).value(2e12).value(-0.0).value(1.0 / 3).value(Double.NaN));
    assertThat(json.text()).isEqualTo("[0.0000001,2000000000000,0,0.3333333333,null]\n");
  }

  @Test
  void aValueWithoutItsKeyIsRefused() {
    Json json = new Json(0);
    assertThatThrownBy(() -> json.object(() -> json.value(1)))
        .isInstanceOf(IllegalStateException.class);
  }
}
