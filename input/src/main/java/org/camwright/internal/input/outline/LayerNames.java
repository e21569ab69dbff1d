package org.camwright.internal.input.outline;

import java.util.Locale;
import java.util.regex.Pattern;

/** What the name of a layer says of the contours on it. No guess from a name goes unreported. */
final class LayerNames {
  /** English, then German, French and Italian. A short word must stand alone. */
  private static final Pattern GUIDE =
      Pattern.compile(
          "pitch|prime|base.?circ|construct|blank|stock|auxil|tool.?path|roller|follower|centerline|centreline"
              + "|(?<![a-z])(base|aux|ref|reference|guides?|pcd)(?![a-z])"
              + "|teilkreis|grundkreis|hilfs|rohteil|rohling|mittelpunktsbahn|primitif|primitiv[ao]");

  private static final Pattern HOLE =
      Pattern.compile("hole|bore|drill|inner|interior|bohrung|loch");

  private LayerNames() {}

  /** Returns whether a layer is named for a pitch curve, a base circle, a blank or the like. */
  static boolean isGuide(String layer) {
    return GUIDE.matcher(layer.toLowerCase(Locale.ROOT)).find() && !isHole(layer);
  }

  static boolean isHole(String layer) {
    return HOLE.matcher(layer.toLowerCase(Locale.ROOT)).find();
  }
}
