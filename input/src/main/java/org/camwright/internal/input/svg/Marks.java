package org.camwright.internal.input.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.outline.Affine;
import org.camwright.internal.core.geometry.outline.Edge;
import org.camwright.internal.core.geometry.outline.Stroke;
import org.camwright.internal.input.outline.Sketch;
import org.camwright.internal.input.text.BadInput;

/** Lists the shapes of a scene with their paint and their clips. */
final class Marks {
  /** Clip paths that clip each other. More are taken for a circle. */
  private static final int DEEPEST_CLIPS = 4;

  private final SvgDocument document;
  private final Doubts doubts;

  /** Clips have a scene of their own, so that they cannot take the drawing past its limits. */
  private final Scene clipScene;

  private final Budget measuring = new Budget(Sketch.MOST_EDGES);

  private Marks(SvgDocument document, Doubts doubts) {
    this.document = document;
    this.doubts = doubts;
    this.clipScene = new Scene(document, doubts);
  }

  static List<Mark> of(Figure root, SvgDocument document, Doubts doubts) {
    List<Mark> marks = new ArrayList<>();
    new Marks(document, doubts).add(root, Affine.IDENTITY, List.of(), 0, marks);
    return marks;
  }

  /** Takes the map from the figure's own units, and the count of clips that it is part of. */
  private void add(Figure figure, Affine map, List<Mark.Clip> outer, int depth, List<Mark> marks) {
    if (figure.isFlattened()) {
      return;
    }
    List<Mark.Clip> clips = new ArrayList<>(outer);
    figure.window().ifPresent(box -> clips.add(window(figure, map, box)));
    for (String property : List.of("clip-path", "mask")) {
      if (figure.style().uses(property)) {
        clip(figure, property, map, depth).ifPresent(clips::add);
      }
    }
    Unread.name(figure, doubts);
    if (!figure.subpaths().isEmpty() && figure.style().isVisible()) {
      marks.add(
          new Mark(
              figure,
              map,
              figure.subpaths().stream().map(subpath -> subpath.mapped(map)).toList(),
              Paint.of(figure.element(), figure.style(), figure.lengths(), document),
              clips));
    }
    for (Figure child : figure.children()) {
      add(child, map.after(child.map()), clips, depth, marks);
    }
  }

  private static Mark.Clip window(Figure figure, Affine map, Box box) {
    Stroke frame =
        new Stroke(
            Contour.rectangle(box, 0).segments().stream().<Edge>map(Edge.Exact::new).toList(), "");
    return new Mark.Clip(
        "the edge of " + figure.element().mention(),
        "clip-rule",
        List.of(
            new Mark(
                figure, map, List.of(frame.mapped(map)), new Paint(true, 0, false), List.of())));
  }

  /** A mask is followed if it is all white, for then it is a clip path. */
  private Optional<Mark.Clip> clip(Figure figure, String property, Affine map, int depth) {
    boolean mask = property.equals("mask");
    Optional<String> link = CssText.url(figure.style().get(property));
    SvgElement source =
        link.flatMap(document::find)
            .filter(found -> found.name().equals(mask ? "mask" : "clipPath"))
            .orElse(null);
    if (source == null && link.filter(text -> text.startsWith("#")).isPresent()) {
      return Optional.empty();
    }
    Optional<List<Mark>> openings =
        source == null || depth == DEEPEST_CLIPS
            ? Optional.empty()
            : openings(source, figure, map, depth);
    if (source == null || openings.isEmpty()) {
      doubts.add("the " + property + " of " + figure.element().mention() + " was not applied");
      return Optional.empty();
    }
    return Optional.of(
        new Mark.Clip(source.mention(), mask ? "fill-rule" : "clip-rule", openings.get()));
  }

  private Optional<List<Mark>> openings(SvgElement source, Figure clipped, Affine map, int depth) {
    boolean mask = source.name().equals("mask");
    Figure content;
    try {
      content = clipScene.content(source, clipped.lengths());
    } catch (BadInput e) {
      return Optional.empty();
    }
    Affine units = mask ? map : map.after(content.map());
    if (source.attribute(mask ? "maskContentUnits" : "clipPathUnits").equals("objectBoundingBox")) {
      Box box = clipped.bounds(measuring);
      units = units.after(new Affine(box.width(), 0, 0, box.height(), box.minX(), box.minY()));
    }
    List<Mark> openings = new ArrayList<>();
    add(content, units, List.of(), depth + 1, openings);
    boolean byAlpha = content.style().is("mask-type", "alpha");
    boolean plain =
        measuring.spend(1)
            && content.children().stream()
                .noneMatch(child -> child.element().name().matches(mask ? "text|image" : "text|g"))
            && openings.stream()
                .allMatch(
                    opening ->
                        opening.clips().isEmpty()
                            && (!mask
                                || (opening.paint().filled()
                                    && !opening.paint().stroked()
                                    && (byAlpha || Paint.isWhite(opening.figure().style())))));
    return plain ? Optional.of(openings) : Optional.empty();
  }
}
