package org.camwright.internal.input.svg;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.outline.Affine;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Vec;
import org.jspecify.annotations.Nullable;

/**
 * The transform functions of CSS, whose arguments have units.
 *
 * @param reference the box of which percentages are taken
 */
record TransformFunctions(Style style, Lengths lengths, Box reference) {
  @Nullable Affine functions(String text) {
    Affine map = Affine.IDENTITY;
    for (String word : CssText.words(text.replace(")", ") "))) {
      Affine step =
          CssText.Call.of(word)
              .map(call -> function(call.name(), CssText.split(call.arguments(), ",")))
              .orElse(null);
      if (step == null) {
        return null;
      }
      map = map.after(step);
    }
    return map;
  }

  /** Returns nothing for an unknown function, and a map that is not finite for a wrong argument. */
  @Nullable Affine function(String name, List<String> n) {
    return switch (name + "/" + n.size()) {
      case "matrix/6" ->
          new Affine(
              number(n.get(0)),
              number(n.get(1)),
              number(n.get(2)),
              number(n.get(3)),
              number(n.get(4)),
              number(n.get(5)));
      case "translate/1", "translatex/1" -> shift(n.get(0), "0");
      case "translatey/1" -> shift("0", n.get(0));
      case "translatez/1" -> Affine.IDENTITY;
      case "translate/2", "translate3d/3" -> shift(n.get(0), n.get(1));
      case "scale/1" -> Affine.scaling(number(n.get(0)), number(n.get(0)));
      case "scale/2", "scale3d/3" -> Affine.scaling(number(n.get(0)), number(n.get(1)));
      case "scalex/1" -> Affine.scaling(number(n.get(0)), 1);
      case "scaley/1" -> Affine.scaling(1, number(n.get(0)));
      case "rotate/1", "rotatez/1" -> Affine.turning(angle(n.get(0)));
      case "rotatex/1" -> Affine.scaling(1, Math.cos(angle(n.get(0))));
      case "rotatey/1" -> Affine.scaling(Math.cos(angle(n.get(0))), 1);
      case "skew/1", "skewx/1" -> Transforms.skew(angle(n.get(0)), 0);
      case "skewy/1" -> Transforms.skew(0, angle(n.get(0)));
      case "skew/2" -> Transforms.skew(angle(n.get(0)), angle(n.get(1)));
      default -> null;
    };
  }

  private static double number(String text) {
    return Lengths.parse(text, 1, Double.NaN, Double.NaN).orElse(Double.NaN);
  }

  private static double angle(String text) {
    return Lengths.Measure.of(text)
        .map(
            measure ->
                measure.number()
                    * switch (measure.unit()) {
                      case "deg" -> Angles.TURN / 360;
                      case "grad" -> Angles.TURN / 400;
                      case "turn" -> Angles.TURN;
                      case "rad" -> 1;
                      default -> measure.number() == 0 ? 0 : Double.NaN;
                    })
        .orElse(Double.NaN);
  }

  /** In a CSS transform, only zero may go without a unit. */
  private Affine shift(String x, String y) {
    boolean bare =
        Stream.of(x, y)
            .map(Lengths.Measure::of)
            .flatMap(Optional::stream)
            .anyMatch(measure -> measure.unit().isEmpty() && measure.number() != 0);
    return Affine.shifting(offset(x, y).times(bare ? Double.NaN : 1));
  }

  Vec offset(String x, String y) {
    return new Vec(
        lengths.parse(x, reference.width(), style).orElse(Double.NaN),
        lengths.parse(y, reference.height(), style).orElse(Double.NaN));
  }
}
