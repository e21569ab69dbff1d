package org.camwright.internal.export.format;

import java.util.Locale;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Vec;

/**
 * The pairs of code and value that a DXF file is made of. R12 has neither handles nor subclass
 * markers.
 */
final class DxfGroups {
  private final StringBuilder text = new StringBuilder();
  private final boolean modern;
  private int handles;

  DxfGroups(boolean modern) {
    this.modern = modern;
  }

  boolean isModern() {
    return modern;
  }

  DxfGroups put(int code, String value) {
    text.append(code < 10 ? "  " : code < 100 ? " " : "")
        .append(code)
        .append('\n')
        .append(value)
        .append('\n');
    return this;
  }

  DxfGroups put(int code, int value) {
    return put(code, String.valueOf(value));
  }

  DxfGroups real(int code, double value) {
    String digits = Decimals.trimmed(value, code == 42 ? 12 : 9);
    return put(code, digits.indexOf('.') < 0 ? digits + ".0" : digits);
  }

  DxfGroups point(int code, Vec point) {
    return real(code, point.x()).real(code + 10, point.y());
  }

  DxfGroups point3(int code, Vec point) {
    return point(code, point).real(code + 20, 0);
  }

  DxfGroups subclass(String name) {
    return modern ? put(100, name) : this;
  }

  String newHandle() {
    return Integer.toHexString(0x10 + ++handles).toUpperCase(Locale.ROOT);
  }

  /** Starts an entity, a table entry or an object. */
  DxfGroups begin(String type, String handle, String owner) {
    put(0, type);
    return modern ? put(type.equals("DIMSTYLE") ? 105 : 5, handle).put(330, owner) : this;
  }

  DxfGroups section(String name) {
    return put(0, "SECTION").put(2, name);
  }

  String text() {
    return text.toString();
  }
}
