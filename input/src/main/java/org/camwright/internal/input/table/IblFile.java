package org.camwright.internal.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.camwright.internal.input.text.BadInput;

/**
 * Creo's curve file: a table of points under lines such as "open arclength", "begin section ! 1"
 * and "begin curve ! 1".
 */
final class IblFile {
  /** What may stand between keywords, also once a spreadsheet has saved the file. */
  private static final String GAP = "[\\h,;|\"]";

  /** Its groups are what begins, and the rest of the line up to a remark. */
  private static final Pattern BEGIN =
      Pattern.compile("(?i)" + GAP + "*+begin" + GAP + "++(section|curve)\\b([^!]*+)");

  private static final Pattern OPTIONS =
      Pattern.compile(
          "(?i)(" + GAP + "*+(open|closed|index|arclength|pointwise)\\b){1,5}" + GAP + "*+(!|$)");

  private static final Pattern TWO_NUMBERS = Pattern.compile("\\d\\.?" + GAP + "++[-+.]*+\\d");

  private static final Pattern REMARK = Pattern.compile("\\h*+(!|/\\*|$)");

  /** The first curve begins within this many lines, not counting remarks. */
  private static final int HEAD = 40;

  private IblFile() {}

  static boolean isOne(List<String> lines) {
    return lines.stream()
        .filter(line -> !REMARK.matcher(line).lookingAt())
        .limit(HEAD)
        .map(BEGIN::matcher)
        .anyMatch(begin -> begin.lookingAt() && begin.group(1).equalsIgnoreCase("curve"));
  }

  /**
   * Returns a curve file's lines with the keywords blanked. Several curves or sections are refused,
   * since they may be an outline's pieces, its holes or other slices of the part.
   */
  static List<String> points(Place place, List<String> lines) throws BadInput {
    List<String> points = new ArrayList<>();
    boolean begun = false;
    for (String line : lines) {
      Matcher begin = BEGIN.matcher(line);
      if (begin.lookingAt()) {
        if (begun) {
          throw place.fault(
              points.size() + 1,
              "a second curve begins here. Save the cam's outline as one curve, or as DXF");
        }
        if (TWO_NUMBERS.matcher(begin.group(2)).find()) {
          throw place.fault(
              points.size() + 1,
              "there are numbers after \"begin\". Put a point on a line of its own, and start a remark with !");
        }
        begun = begin.group(1).equalsIgnoreCase("curve");
        points.add("");
      } else {
        boolean idle = OPTIONS.matcher(line).lookingAt() || line.stripLeading().startsWith("/*");
        points.add(idle ? "" : line);
      }
    }
    return points;
  }
}
