package org.camwright.internal.input.table;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** What a heading on an inspection sheet says of its numbers. The first that fits stands. */
enum Role {
  DEVIATION(
      "dev|devn|deviations?|errors?|err|diff|difference|delta|δ|abw|abweichung|sapma|d[xyzrn]"),
  LIMIT("tol|tolerance|outtol|upper|lower|usl|lsl|limit"),
  NOMINAL(
      "nom|nominals?|theo|theor|theoretical|design|designed|target|soll|sollwert|drawing|drawn|ideal"
          + "|cad|spec|ref|reference|expected"),
  MEASURED(
      "meas|measured|measurement|msr|act|actuals?|ist|istwert|messwert|gemessen|probed|ölçülen"),
  UNSAID("");

  private static final Set<String> AXES = Set.of("x", "y", "z", "r");

  /** An axis may be joined to the word, as in "Xnom". */
  private final Pattern word;

  Role(String words) {
    this.word = Pattern.compile("[xyzr]?(?:" + words + ")[xyzr]?");
  }

  static Role of(Column column) {
    for (Role role : List.of(DEVIATION, LIMIT, NOMINAL, MEASURED)) {
      if (column.heading().words().stream().anyMatch(role.word.asMatchPredicate())) {
        return role;
      }
    }
    return column.heading().has(Heading.DIAL) ? MEASURED : UNSAID;
  }

  /** Returns the heading with each joined axis set apart, as "x nom" for "xnom". */
  static Heading parted(Heading heading) {
    return new Heading(String.join(" ", heading.words().stream().map(Role::parted).toList()));
  }

  private static String parted(String word) {
    if (NOMINAL.word.matcher(word).matches() || MEASURED.word.matcher(word).matches()) {
      for (String axis : AXES) {
        for (String rest :
            List.of(word.replaceFirst("^" + axis, ""), word.replaceFirst(axis + "$", ""))) {
          if (!rest.equals(word)
              && (NOMINAL.word.matcher(rest).matches() || MEASURED.word.matcher(rest).matches())) {
            return axis + " " + rest;
          }
        }
      }
    }
    return word;
  }
}
