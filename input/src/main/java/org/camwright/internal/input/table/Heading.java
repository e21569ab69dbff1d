package org.camwright.internal.input.table;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.camwright.internal.input.outline.FileUnit;

/** A column's heading or a table's title, in lower case, and what its words say. */
record Heading(String text) {
  static final Set<String> ANGLE =
      Set.of(
          "angle", "theta", "θ", "phi", "φ", "deg", "degree", "degrees", "winkel", "açı", "aci",
          "a");
  static final Set<String> CRANK =
      Set.of("crank", "crankshaft", "ca", "kw", "kurbelwinkel", "krank");
  static final Set<String> CAM = Set.of("cam", "camshaft", "nw", "nockenwinkel", "kam");
  static final Set<String> RADIUS = Set.of("radius", "r", "rho", "ρ", "yarıçap");
  static final Set<String> LIFT =
      Set.of("lift", "displacement", "s", "h", "rise", "hub", "travel", "stroke");

  /** The instrument, which reads a lift from any zero. */
  static final Set<String> DIAL =
      Set.of(
          "dial",
          "gauge",
          "gage",
          "indicator",
          "dti",
          "reading",
          "readings",
          "messuhr",
          "komparatör");

  /** The names of an engine's valves, but for "in", which is mostly inches. */
  static final Set<String> VALVE =
      Set.of("inlet", "intake", "int", "exhaust", "exh", "ex", "einlass", "auslass");

  private static final Set<String> NEUTRAL =
      Set.of(
          "cam",
          "shaft",
          "profile",
          "surface",
          "follower",
          "deg",
          "degree",
          "degrees",
          "rad",
          "radians");

  /** An engine's dead centres, in English, German, French and Turkish. */
  private static final Set<String> DEAD_CENTRE =
      Set.of(
          "tdc", "atdc", "btdc", "bdc", "abdc", "bbdc", "atc", "btc", "dead", "ot", "ut", "pmh",
          "pmb", "üön", "aön");

  private static final Pattern NO_LETTERS = Pattern.compile("[^\\p{L}]+");

  List<String> words() {
    // A lone quotation mark is the sign for inches.
    String spelled =
        text.indexOf('"') == text.lastIndexOf('"') ? text.replace("\"", " inch ") : text;
    return NO_LETTERS
        .splitAsStream(spelled.replace("″", " inch "))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  boolean has(Set<String> names) {
    return words().stream().anyMatch(names::contains);
  }

  /** Returns whether it is a name and little else, as "cam x (mm)" is and "pitch x" is not. */
  boolean isPlainly(Set<String> names) {
    return has(names)
        && words().stream()
            .allMatch(
                word ->
                    names.contains(word)
                        || NEUTRAL.contains(word)
                        || FileUnit.named(word).isPresent());
  }

  /** Returns whether it has a name in full, as "angle" and not as the "a" of an acceleration. */
  boolean spells(Set<String> names) {
    return words().stream()
        .anyMatch(word -> word.length() > 3 && names.contains(word) && !NEUTRAL.contains(word));
  }

  /** Returns whether it is empty or only a unit, so that the name stands in the row above. */
  boolean isOnlyUnit() {
    return words().stream()
        .allMatch(word -> Figure.symbol(word).isPresent() || LengthUnit.isFraction(word));
  }

  /** Returns whether it counts from a dead centre, as "ATDC" and "B.T.D.C." do. */
  boolean namesDeadCentre() {
    return has(DEAD_CENTRE) || new Heading(text.replace(".", "")).has(DEAD_CENTRE);
  }

  boolean saysDegrees() {
    return text.contains("°") || text.contains("deg");
  }

  boolean saysRadians() {
    return has(Set.of("rad", "rads", "radian", "radians"));
  }

  /** Returns whether a user's words are this heading, with or without its unit. */
  boolean isCalled(String name) {
    Heading given = new Heading(name.toLowerCase(Locale.ROOT).strip());
    return !given.text.isEmpty()
        && text.startsWith(given.text)
        && (text.length() == given.text.length()
            || (!Character.isLetterOrDigit(text.charAt(given.text.length()))
                && new Heading(text.substring(given.text.length())).isOnlyUnit()));
  }
}
