package org.camwright.internal.gcode.read;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.camwright.internal.core.units.Units;

/**
 * A tool as a comment describes it, in the forms that CAM systems write.
 *
 * @param tool the number that the comment gives it
 * @param units those of its sizes, unless they are the program's
 * @param point the whole angle of its point, in degrees, or zero if it is not given
 */
record ToolNote(
    Optional<String> tool,
    Bit.Kind kind,
    double diameter,
    double corner,
    double point,
    Optional<Units> units) {
  private static final String SIZE =
      "(?<size>\\d{1,2}/\\d{1,2}|\\d{1,4}(?:\\.\\d*)?|\\.\\d+)\\s*(?<unit>MM|INCH(?:ES)?|IN\\b|\")?";
  private static final String NUMBER = "(\\d{1,4}(?:\\.\\d*)?|\\.\\d+)";
  private static final String KINDS =
      "END ?MILL|ENDMILL|DRILL|REAMER|BALL ?NOSE|FLAT|ROUTER|CUTTER";

  /** From the most certain to the least. */
  private static final List<Pattern> DIAMETERS =
      Stream.of(
              "^TOOL/(?:MILL|DRILL),\\s*" + SIZE,
              "\\bD=" + SIZE,
              "\\bDIA(?:M|METER)?\\b\\.?\\s*[-:=]?\\s*" + SIZE,
              "(?<![\\w./])" + SIZE + "\\s*DIA(?:METER)?\\b(?!\\. OFF)",
              "^T\\d+\\s*:\\s*" + SIZE + "$",
              "(?:MILL|DRILL|REAMER) D" + SIZE,
              "(?:" + KINDS + "|V-BIT)\\s*[({\\[]\\s*(?:[\\d.]+ ?DEG\\w* )?" + SIZE,
              "(?<![\\w./#])(?<!TOOL )(?<!NO\\. )(?=\\d*[./]|\\d+\\s*(?:MM|IN|\"))"
                  + SIZE
                  + "[ -]*(?:(?:BULL|SPOT|TWIST) )?(?:BALL|"
                  + KINDS
                  + ")")
          .map(Pattern::compile)
          .toList();

  private static final Pattern ABOUT_A_TOOL = Pattern.compile("TOOL|V-BIT|\\bT\\d|" + KINDS);
  private static final Pattern TOOL =
      Pattern.compile(
          "(?:^(?=\\d+ = )|\\bT|\\bTOOL\\s*(?:NO\\.?|NUMBER|#)?\\s*[-:=]?\\s*)0*(\\d{1,8})(?![\\d/\"]|\\.\\d|\\s*MM)");
  private static final Pattern CORNER =
      Pattern.compile(
          "(?:\\bCR=|^TOOL/MILL,[^,]*,\\s*|MILL D[\\d.]+ R|CORNER RAD\\w*\\.?\\s*[-:=]?\\s*)"
              + NUMBER);
  private static final Pattern TAPER =
      Pattern.compile("(?:TAPER=|^TOOL/DRILL,[^,]*,\\s*|^TOOL/MILL,(?:[^,]*,){3}\\s*)" + NUMBER);

  /** No router takes a cutter of more inches than this. */
  private static final double WIDEST_IN_INCHES = 1.5;

  private static final double DRILL_POINT = 118;
  private static final double CHAMFER_POINT = 90;

  static Optional<ToolNote> in(String comment) {
    String text = comment.toUpperCase(Locale.ROOT).replace('_', ' ').strip();
    if (!ABOUT_A_TOOL.matcher(text).find()) {
      return Optional.empty();
    }
    return DIAMETERS.stream()
        .map(form -> form.matcher(text))
        .filter(Matcher::find)
        .findFirst()
        .map(size -> of(text, size))
        .filter(note -> note.diameter > 0 && Double.isFinite(note.diameter));
  }

  private static ToolNote of(String text, Matcher size) {
    String[] fraction = size.group("size").split("/", -1);
    double diameter =
        Double.parseDouble(fraction[0])
            / (fraction.length > 1 ? Double.parseDouble(fraction[1]) : 1);
    Optional<Units> units =
        Optional.ofNullable(size.group("unit"))
            .map(unit -> unit.equals("MM") ? Units.MM : Units.INCH)
            .or(() -> fraction.length > 1 ? Optional.of(Units.INCH) : Optional.empty())
            // FreeCAD gives its size in millimetres whatever the program's units, and so may
            // Carbide Create.
            .or(
                () ->
                    text.contains("COMPENSATED TOOL PATH")
                            || (text.startsWith("TOOL/") && diameter > WIDEST_IN_INCHES)
                        ? Optional.of(Units.MM)
                        : Optional.empty());
    Bit.Kind kind =
        text.contains("REAM")
            ? Bit.Kind.REAMER
            : text.matches(".*(CHAMFER MILL|ENGRAV|V-?BIT|SPOT|COUNTER ?SINK).*")
                    || (text.startsWith("TOOL/MILL") && number(TAPER, text) > 0)
                ? Bit.Kind.CONE
                : text.matches(".*(DRILL|\\bTAP\\b).*") && !text.matches(".*END ?MILL.*")
                    ? Bit.Kind.DRILL
                    : Bit.Kind.MILL;
    // A mill's taper is measured from its axis, and a drill's across its point.
    double point = (text.contains("DRILL") || text.contains("SINK") ? 1 : 2) * number(TAPER, text);
    Matcher tool = TOOL.matcher(text);
    return new ToolNote(
        tool.find() ? Optional.of(tool.group(1)) : Optional.empty(),
        kind,
        diameter,
        text.contains("BALL") ? diameter / 2 : number(CORNER, text),
        point,
        units);
  }

  private static double number(Pattern form, String text) {
    Matcher found = form.matcher(text);
    return found.find() ? Double.parseDouble(found.group(1)) : 0;
  }

  Bit bit(String name, Units program, Units job) {
    double scale = units.orElse(program).millimetres() / job.millimetres();
    double radius = scale * diameter / 2;
    double rounded = Math.min(radius, scale * corner);
    double angle =
        point > 0 && point < 180 ? point : kind == Bit.Kind.DRILL ? DRILL_POINT : CHAMFER_POINT;
    return switch (kind) {
      case MILL -> new Bit(name, kind, radius, radius - rounded, rounded, Optional.empty());
      case CONE, DRILL ->
          new Bit(
              name,
              kind,
              radius,
              0,
              radius / Math.tan(Math.toRadians(angle) / 2),
              Optional.empty());
      case REAMER -> Bit.reamer(name, radius);
    };
  }
}
