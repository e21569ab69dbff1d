package org.camwright.internal.input.svg;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.outline.Affine;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.TextFile;
import org.jspecify.annotations.Nullable;

/** The map that an element's transform attribute and CSS properties give (CSS Transforms 2). */
final class Transforms {
  /** The properties that move an element, from the outermost. */
  private static final List<String> PROPERTIES =
      List.of("translate", "rotate", "scale", "transform");

  private final SvgElement element;
  private final Style style;
  private final Lengths lengths;
  private final Box reference;

  private Transforms(SvgElement element, Style style, Lengths lengths, Box reference) {
    this.element = element;
    this.style = style;
    this.lengths = lengths;
    this.reference = reference;
  }

  /** Returns whether CSS has a say in the element's map. */
  static boolean areStyled(Style style) {
    return style.sets("transform-origin")
        || style.sets("transform-box")
        || PROPERTIES.stream().anyMatch(style::sets);
  }

  /** Takes the bounds of the element's shapes, which only a {@code transform-box} asks for. */
  static Affine of(
      SvgElement element, Style style, Lengths lengths, Supplier<Box> bounds, Doubts doubts)
      throws BadInput {
    if (!areStyled(style)) {
      return TransformAttribute.of(element);
    }
    boolean own = style.sets("transform-box") && !style.is("transform-box", "view-box");
    if (style.is("transform-box", "stroke-box") || style.is("transform-box", "border-box")) {
      doubts.add("the stroke of " + element.mention() + " was left out of its transform-box");
    }
    Box reference =
        own ? bounds.get() : new Box(0, 0, lengths.viewport().x(), lengths.viewport().y());
    return new Transforms(element, style, lengths, reference).styled(doubts);
  }

  private Affine styled(Doubts doubts) throws BadInput {
    Affine map = Affine.IDENTITY;
    for (String property : PROPERTIES) {
      String value = style.get(property);
      boolean list = property.equals("transform");
      Affine step =
          value.isEmpty()
              ? null
              : style.is(property, "none")
                  ? Affine.IDENTITY
                  : list ? functions(value) : function(property, CssText.words(value));
      if (step == null || !isFinite(step)) {
        if (!value.isEmpty()) {
          unread(property, doubts);
        }
        step = list ? TransformAttribute.of(element) : Affine.IDENTITY;
      }
      map = map.after(step);
    }
    Vec origin = origin();
    if (!Double.isFinite(origin.length())) {
      unread("transform-origin", doubts);
      return map;
    }
    return about(origin, map);
  }

  private void unread(String property, Doubts doubts) {
    doubts.add(
        "the "
            + property
            + " "
            + TextFile.quoted(style.get(property))
            + " of "
            + element.mention()
            + " was not applied");
  }

  static boolean isFinite(Affine map) {
    return Double.isFinite(map.a() + map.b() + map.c() + map.d() + map.e() + map.f());
  }

  private @Nullable Affine functions(String text) {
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
  private @Nullable Affine function(String name, List<String> n) {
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
      case "skew/1", "skewx/1" -> skew(angle(n.get(0)), 0);
      case "skewy/1" -> skew(0, angle(n.get(0)));
      case "skew/2" -> skew(angle(n.get(0)), angle(n.get(1)));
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

  private Vec offset(String x, String y) {
    return new Vec(
        lengths.parse(x, reference.width(), style).orElse(Double.NaN),
        lengths.parse(y, reference.height(), style).orElse(Double.NaN));
  }

  private Vec origin() {
    List<String> words = CssText.words(CssText.lower(style.get("transform-origin")));
    String first = words.isEmpty() ? "0" : words.get(0);
    String second = words.isEmpty() ? "0" : words.size() == 1 ? "center" : words.get(1);
    boolean swapped = first.matches("top|bottom") || second.matches("left|right");
    return new Vec(reference.minX(), reference.minY())
        .plus(offset(side(swapped ? second : first), side(swapped ? first : second)));
  }

  private static String side(String word) {
    return switch (word) {
      case "left", "top" -> "0";
      case "center" -> "50%";
      case "right", "bottom" -> "100%";
      default -> word;
    };
  }

  static Affine skew(double x, double y) {
    return new Affine(1, Math.tan(y), Math.tan(x), 1, 0, 0);
  }

  static Affine about(Vec origin, Affine map) {
    return Affine.shifting(origin).after(map).after(Affine.shifting(origin.times(-1)));
  }
}
