package org.camwright.internal.input.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.TextFile;

/** One entity, table entry or header of a DXF file: its type and the groups up to the next. */
final class DxfRecord {
  /** These are counted as the file is split, so that too many are refused before any is built. */
  private static final Set<String> CURVES = Set.of("LINE", "ARC", "CIRCLE", "VERTEX");

  private static final Pattern ESCAPE = Pattern.compile("\\\\U\\+(\\p{XDigit}{4})");

  private final TextFile file;
  private final String type;

  /** Its line, or 0 if the file is binary and has none. */
  private final int line;

  /**
   * For each group: its code, and where its value starts in the text. Values are read only when
   * asked for.
   */
  private int[] groups = new int[16];

  private int size;

  private DxfRecord(TextFile file, String type, int line) {
    this.file = file;
    this.type = type;
    this.line = line;
  }

  /** Splits a file into records, of which the first holds any comments before the first section. */
  static List<DxfRecord> split(TextFile file, boolean hasLines) throws BadInput {
    String text = file.text();
    List<DxfRecord> records = new ArrayList<>(List.of(new DxfRecord(file, "", 0)));
    int step = hasLines ? 1 : 0;
    int line = step;
    int curves = 0;
    for (int at = 0; at < text.length(); line += 2 * step) {
      int value = after(text, at);
      String code = text.substring(at, value).strip();
      if (code.isEmpty()) {
        at = value;
        line -= step;
        continue;
      }
      if (code.length() > 4 || !isDigits(code)) {
        throw new BadInput(
            file.name(),
            line,
            "expected a DXF group code, but found "
                + TextFile.quoted(code)
                + ". Save the drawing again as DXF");
      }
      if (Integer.parseInt(code) != 0) {
        records.get(records.size() - 1).add(Integer.parseInt(code), value);
      } else if (lineAt(text, value).equalsIgnoreCase("EOF")) {
        return records;
      } else if (records.size() > 2 * Sketch.MOST_EDGES) {
        throw Sketch.tooMany(file.name(), line);
      } else {
        String type = lineAt(text, value).toUpperCase(Locale.ROOT).intern();
        curves += CURVES.contains(type) ? 1 : 0;
        if (curves > Sketch.MOST_EDGES) {
          throw Sketch.tooMany(file.name(), line);
        }
        records.add(new DxfRecord(file, type, line));
      }
      at = after(text, value);
    }
    if (!records.get(records.size() - 1).type.equals("ENDSEC")) {
      throw cutShort(file.name(), line);
    }
    return records;
  }

  static BadInput cutShort(String file, int line) {
    return new BadInput(
        file,
        line,
        "the file ends early, so part of the drawing may be lost. Save or copy it again");
  }

  private static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }

  private static int after(String text, int at) {
    int end = text.indexOf('\n', at);
    return end < 0 ? text.length() : end + 1;
  }

  private static String lineAt(String text, int at) {
    return text.substring(at, after(text, at)).strip();
  }

  private void add(int code, int valueAt) {
    groups = 2 * size == groups.length ? Arrays.copyOf(groups, 2 * groups.length) : groups;
    groups[2 * size] = code;
    groups[2 * size++ + 1] = valueAt;
  }

  String type() {
    return type;
  }

  int size() {
    return size;
  }

  int codeAt(int index) {
    return groups[2 * index];
  }

  String textAt(int index) {
    return lineAt(file.text(), groups[2 * index + 1]);
  }

  double numberAt(int index) throws BadInput {
    // Some writers follow their locale, and a comma can mean nothing else here.
    String text = textAt(index).replace(',', '.');
    try {
      double number = Double.parseDouble(text);
      if (Math.abs(number) < 1e15) {
        return number;
      }
    } catch (NumberFormatException e) {
      // It is refused below, with its line.
    }
    throw new BadInput(
        file.name(),
        line == 0 ? 0 : line + 2 * index + 3,
        "expected a number in this "
            + type
            + ", but found "
            + TextFile.quoted(text)
            + ". Save the drawing again");
  }

  private int find(int code) {
    for (int index = 0; index < size; index++) {
      if (codeAt(index) == code) {
        return index;
      }
    }
    return -1;
  }

  String text(int code, String fallback) {
    int index = find(code);
    return index < 0 ? fallback : textAt(index);
  }

  /** Returns the name of a layer, block or file, whose letters may be written as their codes. */
  String name(int code, String fallback) {
    String text = text(code, fallback);
    return !text.contains("\\U+")
        ? text
        : ESCAPE
            .matcher(text)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(found.group(1), 16))));
  }

  double number(int code, double fallback) throws BadInput {
    int index = find(code);
    return index < 0 ? fallback : numberAt(index);
  }

  boolean flag(int bit) throws BadInput {
    return ((int) number(70, 0) & bit) != 0;
  }

  Vec point(int code) throws BadInput {
    return new Vec(number(code, 0), number(code + 10, 0));
  }

  double[] numbers(int code) throws BadInput {
    double[] numbers = new double[size];
    int count = 0;
    for (int index = 0; index < size; index++) {
      if (codeAt(index) == code) {
        numbers[count++] = numberAt(index);
      }
    }
    return Arrays.copyOf(numbers, count);
  }

  List<Vec> points(int code) throws BadInput {
    double[] x = numbers(code);
    double[] y = numbers(code + 10);
    if (x.length != y.length) {
      throw fault("has a point with only one coordinate. Save the drawing again");
    }
    if (x.length > Sketch.MOST_EDGES) {
      throw tooMany();
    }
    return IntStream.range(0, x.length).mapToObj(i -> new Vec(x[i], y[i])).toList();
  }

  BadInput tooMany() {
    return Sketch.tooMany(file.name(), line);
  }

  BadInput fault(String what) {
    String which =
        line > 0
            ? "this " + type
            : "one " + type + " on the layer " + TextFile.quoted(name(8, "0"));
    return new BadInput(file.name(), line, which + " " + what);
  }
}
