package org.camwright.internal.input.svg;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.input.outline.FileUnit;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.TextFile;

/**
 * Turns lengths into user units (CSS Values 4).
 *
 * @param viewport the size in user units of which percentages are taken
 * @param perInch the user units in an inch
 */
record Lengths(Vec viewport, double perInch) {
  static final double PER_INCH = 96;
  static final double INCH = FileUnit.IN.millimetres();

  /** The attributes that hold lengths. */
  static final List<String> KEYS =
      List.of("x", "y", "width", "height", "cx", "cy", "r", "rx", "ry", "x1", "y1", "x2", "y2");

  /** Far beyond any drawing, and small enough that products of a few stay finite. */
  private static final double LARGEST = 1e12;

  private static final Pattern NUMBER =
      Pattern.compile("([+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?)\\s*+([a-zA-Zµ%]*+)");

  /** A number and its unit, in lower case. */
  record Measure(double number, String unit) {
    static Optional<Measure> of(String text) {
      Matcher parts = NUMBER.matcher(text);
      return parts.matches()
          ? Optional.of(
                  new Measure(Double.parseDouble(parts.group(1)), CssText.lower(parts.group(2))))
              .filter(measure -> Math.abs(measure.number) < LARGEST)
          : Optional.empty();
    }

    /** Returns the length of its unit, if that is a physical one. */
    OptionalDouble millimetres() {
      return switch (unit) {
        case "pt" -> OptionalDouble.of(INCH / 72);
        case "pc" -> OptionalDouble.of(INCH / 6);
        case "q" -> OptionalDouble.of(0.25);
        default -> FileUnit.named(unit).stream().mapToDouble(FileUnit::millimetres).findFirst();
      };
    }
  }

  /** Returns a length, of which 100 % is {@code whole}; or nothing if the text is none. */
  static OptionalDouble parse(String text, double whole, double fontSize, double perInch) {
    return Measure.of(text).stream()
        .mapToDouble(
            measure ->
                measure.number()
                    * switch (measure.unit()) {
                      case "", "px" -> 1;
                      case "%" -> whole / 100;
                      case "em" -> fontSize;
                      default -> measure.millimetres().orElse(Double.NaN) * perInch / INCH;
                    })
        .filter(Double::isFinite)
        .findFirst();
  }

  Lengths within(Vec size) {
    return new Lengths(size, perInch);
  }

  OptionalDouble parse(String text, double whole, Style style) {
    return parse(text, whole, style.fontSize(), perInch);
  }

  /** Returns what 100 % of an attribute or a property is. */
  double whole(String key) {
    return switch (key) {
      case "x", "x1", "x2", "cx", "rx", "width" -> viewport.x();
      case "y", "y1", "y2", "cy", "ry", "height" -> viewport.y();
      default -> viewport.length() / Math.sqrt(2);
    };
  }

  /** Returns the text of a piece of geometry: a shape's style overrides its attribute. */
  static String written(SvgElement element, Style style, String key) {
    boolean styled =
        SvgShapes.NAMES.contains(element.name())
            && style.sets(key)
            && Measure.of(style.get(key)).isPresent();
    return styled ? style.get(key) : element.attribute(key);
  }

  /** Returns one of an element's lengths, unless it is absent or automatic. */
  OptionalDouble of(SvgElement element, Style style, String key) throws BadInput {
    OptionalDouble styled = parse(written(element, style, key), whole(key), style);
    String text = element.attribute(key);
    if (styled.isPresent() || text.isEmpty() || text.equals("auto")) {
      return styled;
    }
    OptionalDouble length = parse(text, whole(key), style);
    if (length.isPresent()) {
      return length;
    }
    // What follows the number and its unit is passed over, which the warning says.
    SvgNumbers numbers = element.numbers(key);
    String start = numbers.number() + numbers.word();
    return OptionalDouble.of(
        parse(start, whole(key), style)
            .orElseThrow(
                () ->
                    element.fault(
                        "has "
                            + key
                            + "="
                            + TextFile.quoted(text)
                            + ", which is no fixed length. Convert the shape to a path")));
  }
}
