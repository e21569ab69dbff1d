package org.camwright.internal.input.svg;

import java.util.List;
import java.util.function.Supplier;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.outline.Affine;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.TextFile;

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
    TransformFunctions css = new TransformFunctions(style, lengths, reference);
    Affine map = Affine.IDENTITY;
    for (String property : PROPERTIES) {
      String value = style.get(property);
      boolean list = property.equals("transform");
      Affine step =
          value.isEmpty()
              ? null
              : style.is(property, "none")
                  ? Affine.IDENTITY
                  : list ? css.functions(value) : css.function(property, CssText.words(value));
      if (step == null || !isFinite(step)) {
        if (!value.isEmpty()) {
          unread(property, doubts);
        }
        step = list ? TransformAttribute.of(element) : Affine.IDENTITY;
      }
      map = map.after(step);
    }
    Vec origin = origin(css);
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

  private Vec origin(TransformFunctions css) {
    List<String> words = CssText.words(CssText.lower(style.get("transform-origin")));
    String first = words.isEmpty() ? "0" : words.get(0);
    String second = words.isEmpty() ? "0" : words.size() == 1 ? "center" : words.get(1);
    boolean swapped = first.matches("top|bottom") || second.matches("left|right");
    return new Vec(reference.minX(), reference.minY())
        .plus(css.offset(side(swapped ? second : first), side(swapped ? first : second)));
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
