package org.camwright.internal.export.drafting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.job.Paperwork;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.Features;
import org.camwright.internal.export.drawing.View;

/**
 * Marks the faces of a yoke that the cam runs between. Each has the roughness. With a profile
 * tolerance their distance has limits, and of each pair one is a datum that the other is parallel
 * to.
 */
record WorkingFaces(Features features, Paperwork papers, View view) {
  /** Where a symbol is tried, in lengths of the flat from its middle. */
  private static final List<Double> PLACES = List.of(0.3, -0.3, 0.15, -0.15, 0.42, -0.42);

  private List<Features.Span> pairs() {
    return features.spans().stream().filter(span -> span.working().isPresent()).toList();
  }

  private Optional<String> band() {
    return papers.profileTolerance().stream()
        .mapToObj(band -> Decimals.trimmed(band, 6))
        .findFirst();
  }

  /** Returns what follows the figure of a distance, which is nothing unless it is a working one. */
  String limits(Features.Span span) {
    return span.working().isEmpty() ? "" : band().map(band -> " +" + band + "/0").orElse(" to fit");
  }

  /** A pin's hole, if there is one, is datum A. */
  private String letter(int pair) {
    return Character.toString('A' + pair + (features.datum().isPresent() ? 1 : 0));
  }

  void datums(Annotations annotations) {
    for (int i = 0; band().isPresent() && i < pairs().size(); i++) {
      Features.Span pair = pairs().get(i);
      Vec inwards = pair.to().minus(pair.from()).unit();
      String letter = letter(i);
      annotations
          .room()
          .draw(
              places(pair, pair.from()).stream()
                  .map(at -> new Room.Way(0, page -> Symbols.datum(page, at, inwards, letter)))
                  .toList());
    }
  }

  void controls(Annotations annotations) {
    for (int i = 0; i < pairs().size(); i++) {
      Features.Span pair = pairs().get(i);
      List<Annotations.Tip> second = tips(pair, pair.to(), pair.from());
      String letter = letter(i);
      band().ifPresent(band -> annotations.leader(second, Tag.parallel(band, letter)));
      papers
          .requirements()
          .roughness()
          .ifPresent(
              ra -> {
                annotations.leader(tips(pair, pair.from(), pair.to()), Tag.roughness(ra));
                annotations.leader(second, Tag.roughness(ra));
              });
    }
  }

  private List<Vec> places(Features.Span pair, Vec middle) {
    Vec flat = pair.to().minus(pair.from()).unit().left().times(pair.working().orElseThrow());
    return PLACES.stream().map(share -> view.of(middle.plus(flat.times(share)))).toList();
  }

  /** A leader comes from the open side of its face. */
  private List<Annotations.Tip> tips(Features.Span pair, Vec face, Vec opposite) {
    List<Annotations.Tip> tips = new ArrayList<>();
    for (Vec at : places(pair, face)) {
      Annotations.directions().stream()
          .filter(out -> out.dot(opposite.minus(face).unit()) > 0.4)
          .forEach(out -> tips.add(new Annotations.Tip(at, out)));
    }
    return tips;
  }
}
