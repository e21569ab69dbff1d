package org.camwright.internal.export.drafting;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.export.drawing.Dimensions;
import org.camwright.internal.export.drawing.Drawing;
import org.camwright.internal.export.drawing.Font;
import org.camwright.internal.export.drawing.Style;

/**
 * What stands at the end of a leader.
 *
 * @param draw takes the left end of the leader's shelf
 * @param allRound whether the knee has the ring that extends it to the whole outline
 */
record Tag(double width, BiConsumer<Drawing, Vec> draw, boolean allRound) {
  /** Returns lines of text, of which the last stands on the shelf, with any datum under it. */
  static Tag of(List<String> lines, Optional<String> datum) {
    double width = lines.stream().mapToDouble(Font.FIGURE::width).max().orElse(0) + 1.6;
    return new Tag(
        width,
        (page, left) -> {
          page.line(left, left.plus(new Vec(width, 0)), Style.THIN);
          for (int i = 0; i < lines.size(); i++) {
            page.text(
                lines.get(i),
                left.x() + 0.8,
                left.y() + 1 + (lines.size() - 1 - i) * Font.FIGURE.leading(),
                Font.FIGURE);
          }
          datum.ifPresent(
              letter ->
                  Symbols.datum(page, left.plus(new Vec(width / 2, 0)), new Vec(0, -1), letter));
        },
        false);
  }

  static Tag of(String text) {
    return of(List.of(text), Optional.empty());
  }

  static Tag profile(String band, List<String> datums) {
    double lead = 3;
    double width = Symbols.frameWidth(band, datums) + 2 * lead;
    return new Tag(
        width,
        (page, left) ->
            Symbols.frame(page, left.plus(new Vec(lead, 0)), Symbols.Control.PROFILE, band, datums),
        true);
  }

  static Tag parallel(String band, String datum) {
    List<String> datums = List.of(datum);
    return new Tag(
        Symbols.frameWidth(band, datums),
        (page, left) -> Symbols.frame(page, left, Symbols.Control.PARALLELISM, band, datums),
        false);
  }

  static Tag roughness(double micrometres) {
    String text = Symbols.roughnessText(micrometres);
    double width = Symbols.roughnessWidth(text);
    return new Tag(
        width,
        (page, left) -> {
          page.line(left, left.plus(new Vec(width, 0)), Style.THIN);
          Symbols.roughness(page, left, text);
        },
        false);
  }

  /** Draws it with its leader. The shelf runs on from the knee, away from the tip. */
  void draw(Drawing page, Vec tip, Vec knee) {
    double side = knee.x() < tip.x() ? -1 : 1;
    draw.accept(page, side < 0 ? knee.minus(new Vec(width, 0)) : knee);
    page.line(tip, knee, Style.THIN);
    new Dimensions(page).arrow(tip, tip.minus(knee).unit());
    if (allRound) {
      page.line(knee, knee.plus(new Vec(3 * side, 0)), Style.THIN);
      page.circle(knee, 1.2, Style.THIN);
    }
  }
}
