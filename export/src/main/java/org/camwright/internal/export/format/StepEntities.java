package org.camwright.internal.export.format;

import java.util.HexFormat;
import java.util.List;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Vec;

/** The numbered entities of a STEP file, and how ISO 10303-21 spells their values. */
final class StepEntities {
  /** The decimals of a length: a hundredth or less of the uncertainty that the file states. */
  private static final int LENGTH_DECIMALS = 10;

  /** A direction or a knot is multiplied by lengths of up to some metres, so it needs more. */
  private static final int FINE_DECIMALS = 12;

  /** Some readers hold no longer label. */
  private static final int LONGEST_TEXT = 255;

  /** A list is broken after this many values, for readers that hold a line at a time. */
  private static final int LINE = 8;

  static final String NO_NAME = "''";

  private final StringBuilder data = new StringBuilder();
  private int count;

  /** Adds an entity, and returns the reference to it. */
  String add(String type, String... values) {
    return instance(typed(type, values));
  }

  /** Adds an entity whose first value is a name, and leaves that empty. */
  String unnamed(String type, String... values) {
    return add(type, NO_NAME, String.join(",", values));
  }

  /** Adds an entity of several types, which must be in alphabetical order. */
  String complex(String... parts) {
    return instance("(" + String.join("\n  ", parts) + ")");
  }

  private String instance(String body) {
    count++;
    String reference = "#" + count;
    data.append(reference).append('=').append(body).append(";\n");
    return reference;
  }

  String point(Vec at, double z) {
    return unnamed("CARTESIAN_POINT", list(real(at.x()), real(at.y()), real(z)));
  }

  String direction(Vec along, double z) {
    return unnamed("DIRECTION", list(fine(along.x()), fine(along.y()), fine(z)));
  }

  /** Adds a frame, from the references to its z and x directions. */
  String frame(Vec at, double z, String axis, String reference) {
    return unnamed("AXIS2_PLACEMENT_3D", point(at, z), axis, reference);
  }

  String data() {
    return data.toString();
  }

  static String typed(String type, String... values) {
    return type + "(" + String.join(",", values) + ")";
  }

  static String list(String... values) {
    return typed("", values);
  }

  static String list(List<String> values) {
    StringBuilder list = new StringBuilder("(");
    for (int i = 0; i < values.size(); i++) {
      list.append(i == 0 ? "" : i % LINE == 0 ? ",\n  " : ",").append(values.get(i));
    }
    return list.append(')').toString();
  }

  static String truth(boolean value) {
    return value ? ".T." : ".F.";
  }

  static String real(double value) {
    return real(value, LENGTH_DECIMALS);
  }

  /** Returns a number that is no length. */
  static String fine(double value) {
    return real(value, FINE_DECIMALS);
  }

  private static String real(double value, int decimals) {
    String digits = Decimals.trimmed(value, decimals);
    return digits.indexOf('.') < 0 ? digits + "." : digits;
  }

  /**
   * Returns any text as a string. An apostrophe is doubled, but before a comma or a bracket it is
   * given by its code, since Open CASCADE would take it there for the string's end.
   */
  static String text(String text) {
    int[] codes = text.codePoints().limit(LONGEST_TEXT).toArray();
    StringBuilder string = new StringBuilder("'");
    HexFormat hex = HexFormat.of().withUpperCase();
    for (int i = 0; i < codes.length; i++) {
      int code = codes[i];
      if (Character.isISOControl(code) || Character.getType(code) == Character.SURROGATE) {
        string.append('?');
      } else if (code > Character.MAX_VALUE) {
        string.append("\\X4\\").append(hex.toHexDigits(code)).append("\\X0\\");
      } else if (code > '~' || (code == '\'' && seemsToEnd(codes, i + 1))) {
        string.append("\\X2\\").append(hex.toHexDigits((char) code)).append("\\X0\\");
      } else {
        string.append(Character.toString(code).repeat(code == '\'' || code == '\\' ? 2 : 1));
      }
    }
    return string.append('\'').toString();
  }

  private static boolean seemsToEnd(int[] codes, int from) {
    int next = from;
    while (next < codes.length && codes[next] == ' ') {
      next++;
    }
    return next < codes.length && (codes[next] == ',' || codes[next] == ')');
  }
}
