package org.camwright.internal.input.svg;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.camwright.internal.core.geometry.outline.Affine;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.input.outline.Sketch;

/** Gathers what the warning about a file says: the first few doubts, and the kinds left out. */
final class Doubts {
  private static final int MOST_LISTED = 6;

  private final Map<String, Sketch.Doubt> listed = new LinkedHashMap<>();
  private final Set<String> skipped = new TreeSet<>();
  private boolean more;

  void add(String what) {
    add(new Sketch.Doubt(what, Optional.empty()));
  }

  /** Takes a place in the user units of the root. */
  void add(String what, Vec at) {
    add(new Sketch.Doubt(what, Optional.of(at)));
  }

  private void add(Sketch.Doubt doubt) {
    if (listed.size() < MOST_LISTED) {
      listed.putIfAbsent(doubt.what(), doubt);
    } else {
      more |= !listed.containsKey(doubt.what());
    }
  }

  void skip(String kind) {
    skipped.add(kind);
  }

  Set<String> skipped() {
    return skipped;
  }

  List<Sketch.Doubt> mapped(Affine map) {
    List<Sketch.Doubt> all = new ArrayList<>();
    listed
        .values()
        .forEach(doubt -> all.add(new Sketch.Doubt(doubt.what(), doubt.at().map(map::apply))));
    if (more) {
      all.add(new Sketch.Doubt("there are more such doubts", Optional.empty()));
    }
    return all;
  }
}
