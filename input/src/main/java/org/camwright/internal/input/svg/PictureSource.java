package org.camwright.internal.input.svg;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.camwright.internal.core.geometry.outline.Affine;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.input.text.BadInput;

/**
 * Writes a file again for jsvg to render. Its shapes, transform attributes, viewports, clones,
 * clips and paint stay as they were written, for jsvg to interpret by itself. What jsvg does not
 * know is resolved: the cascade, CSS transforms, switches, prefixes and symbols. So are the place
 * of a clone and the transform of a clip path, which it applies otherwise than browsers do. Text,
 * images, filters and markers are left out, so no font is opened and no link remains. Strokes
 * become solid lines of one width, and gradients and patterns become flat colours. For a logo,
 * strokes keep their width, and a gradient takes a colour of its own.
 */
final class PictureSource {
  /** In pixels. It shows a hairline, and keeps a stroke's edges beside its centre line. */
  private static final int STROKE_WIDTH = 2;

  private static final int DEEPEST = 60;

  /** Characters of the source. It is parsed and painted in about a second. */
  private static final int LONGEST = 1 << 20;

  /** A clip, a mask or a translucent group costs the renderer as much as this many characters. */
  private static final int LAYER = 2000;

  /** Any two edges of a clip may cross, and the renderer then spends as much as on this many. */
  private static final long CROSSING = 100;

  private static final List<String> AS_WRITTEN =
      List.of(
          "points",
          "viewBox",
          "preserveAspectRatio",
          "clipPathUnits",
          "maskUnits",
          "maskContentUnits");
  private static final List<String> PROPERTIES =
      List.of(
          "fill-opacity",
          "fill-rule",
          "stroke-opacity",
          "color",
          "clip-rule",
          "opacity",
          "overflow",
          "mask-type",
          "paint-order");

  private final SvgDocument document;
  private final Scene scene;
  private final boolean lifelike;
  private final StringBuilder definitions = new StringBuilder();
  private final Budget budget = new Budget(LONGEST);
  private int count;

  private PictureSource(SvgDocument document, boolean lifelike) {
    this.lifelike = lifelike;
    this.document = document;
    this.scene = new Scene(document, new Doubts());
  }

  /** Returns an svg element whose viewport is the page, or nothing if that is past the limits. */
  static Optional<String> of(SvgDocument document, Page page, Figure root) {
    return of(document, page, root, false);
  }

  /** Takes whether the picture is to be looked at, and not compared with lines. */
  static Optional<String> of(SvgDocument document, Page page, Figure root, boolean lifelike) {
    PictureSource source = new PictureSource(document, lifelike);
    StringBuilder body = new StringBuilder("<svg overflow='visible'");
    Vec size =
        page.window()
            .map(
                box ->
                    new Vec(
                        box.width() * page.viewport().fit().a(),
                        box.height() * page.viewport().fit().d()))
            .orElse(page.lengths().viewport());
    source.set(body, "width", String.valueOf(size.x()));
    source.set(body, "height", String.valueOf(size.y()));
    source.copy(body, root.element());
    body.append("><g stroke-width='" + (lifelike ? 1 : STROKE_WIDTH) + "'><g");
    source.paint(body, root, 0);
    body.append('>');
    root.children().forEach(child -> source.write(body, child, "", 1));
    return source.budget.isSpent()
        ? Optional.empty()
        : Optional.of(body + "</g></g><defs>" + source.definitions + "</defs></svg>");
  }

  private void write(StringBuilder out, Figure figure, String id, int depth) {
    SvgElement element = figure.element();
    boolean shape = SvgShapes.NAMES.contains(element.name());
    boolean container = element.name().matches("g|a|switch|svg|symbol|use|clipPath|mask");
    if (figure.isFlattened()
        || (shape ? figure.subpaths().isEmpty() : !container)
        || !budget.spend(depth > DEEPEST ? LONGEST : element.name().length())) {
      return;
    }
    String name =
        switch (element.name()) {
          case "a", "switch" -> "g";
          case "symbol" -> "svg";
          default -> element.name();
        };
    out.append('<').append(name);
    set(out, "id", id);
    copy(out, element);
    for (String key : Lengths.KEYS) {
      set(
          out,
          key,
          name.equals("use") && key.matches("[xy]") ? "" : PictureValues.length(figure, key));
    }
    set(out, "d", name.equals("path") ? SvgShapes.data(element, figure.style()) : "");
    set(out, "transform", PictureValues.transform(figure));
    set(out, "vector-effect", shape && !lifelike ? "non-scaling-stroke" : "");
    set(out, "visibility", shape && !figure.style().isVisible() ? "hidden" : "");
    paint(out, figure, depth);
    if (name.equals("use")) {
      figure.children().forEach(original -> set(out, "href", "#" + define(original, depth)));
      out.append("/>");
    } else {
      out.append('>');
      Affine passed = name.equals("clipPath") ? figure.map() : Affine.IDENTITY;
      figure.children().forEach(child -> write(out, child.moved(passed), "", depth + 1));
      out.append("</").append(name).append('>');
    }
  }

  private void paint(StringBuilder out, Figure figure, int depth) {
    Style style = figure.style();
    PROPERTIES.stream()
        .filter(style::sets)
        .forEach(property -> set(out, property, style.get(property)));
    budget.spend(style.share("opacity") < 1 || figure.window().isPresent() ? LAYER : 0);
    Stream.of("fill", "stroke")
        .filter(style::sets)
        .forEach(
            property ->
                set(
                    out,
                    property,
                    lifelike
                        ? SvgLogo.flat(style.get(property), document)
                        : PictureValues.flat(style.get(property), document)));
    if (lifelike) {
      Stream.of("stroke-width", "stroke-linecap", "stroke-linejoin")
          .filter(style::sets)
          .forEach(property -> set(out, property, style.get(property)));
    } else if (style.sets("stroke-width")) {
      boolean none =
          Lengths.Measure.of(style.get("stroke-width"))
              .filter(width -> width.number() == 0)
              .isPresent();
      set(out, "stroke-width", String.valueOf(none ? 0 : STROKE_WIDTH));
    }
    for (String property : List.of("clip-path", "mask")) {
      SvgElement source =
          CssText.url(style.get(property))
              .flatMap(document::find)
              .filter(found -> found.name().equals(property.equals("mask") ? "mask" : "clipPath"))
              .orElse(null);
      try {
        if (source != null && budget.spend(LAYER)) {
          Figure clip = scene.content(source, figure.lengths());
          budget.spend(CROSSING * clip.edges() * clip.edges());
          set(out, property, "url(#" + define(clip, depth) + ")");
        }
      } catch (BadInput e) {
        // The reading has said that this clip was not applied, and the picture goes without it too.
      }
    }
  }

  private String define(Figure figure, int depth) {
    String id = "d" + count++;
    StringBuilder text = new StringBuilder();
    write(text, figure, id, depth + 1);
    definitions.append(text);
    return id;
  }

  private void copy(StringBuilder out, SvgElement element) {
    AS_WRITTEN.forEach(key -> set(out, key, element.attribute(key)));
  }

  private void set(StringBuilder out, String key, String value) {
    if (!value.isEmpty() && budget.spend(key.length() + value.length())) {
      out.append(' ').append(key).append("='").append(PictureValues.plain(value)).append('\'');
    }
  }
}
