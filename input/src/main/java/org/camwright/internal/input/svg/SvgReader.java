package org.camwright.internal.input.svg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.camwright.internal.core.geometry.outline.Affine;
import org.camwright.internal.core.geometry.outline.Edge;
import org.camwright.internal.core.geometry.outline.Stroke;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.input.outline.Sketch;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.TextFile;

/**
 * Reads the paths and basic shapes of an SVG file, with its transforms and its physical size. It is
 * read here, not by jsvg, whose import turns arcs into cubics and millimetres a little short. A
 * shape is its centre line, whatever its stroke. The origin is that of the file's own coordinates.
 */
public final class SvgReader {
  private static final Set<String> GROUPS = Set.of("g", "a", "switch", "svg");

  /** What an element takes from those round it. Its depth counts clones. */
  private record Within(String layer, SvgStyles.Paint paint, int depth) {}

  private final Map<String, SvgElement> byId = new HashMap<>();
  private final SvgStyles styles = new SvgStyles();
  private final List<Stroke> strokes = new ArrayList<>();
  private final Set<String> skipped = new TreeSet<>();
  private int count;

  private SvgReader() {}

  /** Takes the user units to the inch of a file that has no physical size, if the job says. */
  public static Sketch read(TextFile file, OptionalDouble dpi) throws BadInput {
    SvgElement root = SvgElement.parse(file);
    SvgReader reader = new SvgReader();
    reader.index(root);
    boolean physical = false;
    Vec size = Vec.ORIGIN;
    for (String key : List.of("width", "height")) {
      SvgNumbers numbers = root.numbers(key);
      double value = numbers.hasNumber() ? numbers.number() : 0;
      String unit = numbers.word();
      physical |= SvgElement.millimetres(unit).isPresent();
      value *=
          unit.isEmpty() || unit.equals("px")
              ? 1
              : 96 / 25.4 * SvgElement.millimetres(unit).orElse(0);
      size = size.plus(key.equals("width") ? new Vec(value, 0) : new Vec(0, value));
    }
    Affine fit = viewport(root, size);
    reader.children(
        root,
        Affine.scaling(fit.a(), -fit.d()).after(transform(root)),
        new Within(
            "",
            reader.styles.of(root, SvgStyles.Paint.DEFAULT).orElse(SvgStyles.Paint.DEFAULT),
            0));
    if (physical) {
      return new Sketch(reader.strokes, OptionalDouble.of(25.4 / 96), "", reader.skipped);
    }
    String opening = file.text().substring(0, Math.min(file.text().length(), 1000));
    double likely =
        opening.contains("Adobe Illustrator")
            ? 72
            : root.attribute("inkscape:version").matches("0\\.(4|91).*") ? 90 : 96;
    return new Sketch(
        reader.strokes,
        OptionalDouble.of(25.4 / dpi.orElse(likely)),
        dpi.isPresent()
            ? ""
            : "the file has no size in mm or in, so "
                + (int) likely
                + " of its units were taken as an inch: set dpi (96, 90 or 72) or file_units",
        reader.skipped);
  }

  private void index(SvgElement element) {
    byId.putIfAbsent(element.attribute("id"), element);
    styles.add(element.text().toString());
    element.children().forEach(this::index);
  }

  /**
   * Returns the map from an element's viewBox to a viewport of that size, of which a side may be
   * zero for unknown.
   */
  private static Affine viewport(SvgElement element, Vec size) throws BadInput {
    if (element.attribute("viewBox").isEmpty()) {
      return Affine.IDENTITY;
    }
    SvgNumbers box = element.numbers("viewBox");
    Vec corner = box.point();
    Vec extent = box.point();
    if (!(extent.x() > 0 && extent.y() > 0)) {
      throw element.fault("has a viewBox with no area. Save the drawing again");
    }
    double x = size.x() > 0 ? size.x() / extent.x() : size.y() > 0 ? size.y() / extent.y() : 1;
    double y = size.y() > 0 ? size.y() / extent.y() : x;
    String ratio = element.attribute("preserveAspectRatio");
    double even = ratio.contains("slice") ? Math.max(x, y) : Math.min(x, y);
    Vec spare =
        ratio.equals("none")
            ? Vec.ORIGIN
            : new Vec(
                (x - even)
                    * extent.x()
                    * (ratio.contains("xMin") ? 0 : ratio.contains("xMax") ? 1 : 0.5),
                (y - even)
                    * extent.y()
                    * (ratio.contains("YMin") ? 0 : ratio.contains("YMax") ? 1 : 0.5));
    return Affine.shifting(spare)
        .after(ratio.equals("none") ? Affine.scaling(x, y) : Affine.scaling(even, even))
        .after(Affine.shifting(corner.times(-1)));
  }

  private void children(SvgElement parent, Affine map, Within within) throws BadInput {
    for (SvgElement child : parent.children()) {
      visit(child, map, within);
    }
  }

  /**
   * An element's layer is the label or id of its outermost group that has one, or else its own id.
   */
  private void visit(SvgElement element, Affine outer, Within around) throws BadInput {
    if (++count > 2 * Sketch.MOST_EDGES) {
      throw Sketch.tooMany(element.file(), element.line());
    }
    Optional<SvgStyles.Paint> paint = styles.of(element, around.paint());
    if (paint.isEmpty()) {
      return;
    }
    Affine map = outer.after(transform(element));
    String layer =
        !around.layer().isEmpty()
            ? around.layer()
            : element.attribute(
                element.attribute("inkscape:label").isEmpty() ? "id" : "inkscape:label");
    Within within = new Within(layer, paint.get(), around.depth());
    if (element.name().equals("use")) {
      use(
          element,
          map.after(Affine.shifting(new Vec(element.length("x"), element.length("y")))),
          within);
    } else if (element.name().equals("svg")) {
      children(
          element,
          map.after(Affine.shifting(new Vec(element.length("x"), element.length("y"))))
              .after(viewport(element, size(element))),
          within);
    } else if (GROUPS.contains(element.name())) {
      children(element, map, within);
    } else if (element.name().equals("image")) {
      skipped.add("bitmap images");
    } else if (!(element.name().equals("rect") && element.attribute("width").endsWith("%"))) {
      for (List<Edge> edges : SvgShapes.of(element)) {
        count += edges.size();
        if (paint.get().isInvisible()) {
          skipped.add("shapes with neither fill nor stroke");
        } else if (paint.get().isDashedLine()) {
          skipped.add("dashed or centre lines");
        } else {
          strokes.add(new Stroke(edges, layer).mapped(map));
        }
      }
    }
  }

  private static Vec size(SvgElement element) throws BadInput {
    return new Vec(element.length("width"), element.length("height"));
  }

  private void use(SvgElement use, Affine map, Within within) throws BadInput {
    String link = use.attribute(use.attribute("href").isEmpty() ? "xlink:href" : "href");
    SvgElement used =
        link.length() > 1 && link.startsWith("#") ? byId.get(link.substring(1)) : null;
    if (used == null) {
      throw use.fault(
          "refers to "
              + TextFile.quoted(link)
              + ", which is not in this file, and nothing outside it is loaded. Unlink the clone, and save again");
    }
    if (within.depth() == Sketch.DEEPEST_BLOCKS) {
      throw use.fault(
          "is nested past the limit of "
              + Sketch.DEEPEST_BLOCKS
              + " clones, or uses itself. Unlink the clones, and save again");
    }
    Within deeper = new Within(within.layer(), within.paint(), within.depth() + 1);
    if (used.name().equals("symbol")) {
      children(used, map.after(viewport(used, size(use))), deeper);
    } else {
      visit(used, map, deeper);
    }
  }

  private static Affine transform(SvgElement element) throws BadInput {
    Matcher styled =
        Pattern.compile("(^|[;\\s])transform\\s*:").matcher(element.attribute("style"));
    if (styled.find() || !element.attribute("transform-origin").isEmpty()) {
      throw element.fault(
          "is moved by a CSS transform, which is not read. Save the drawing as plain SVG");
    }
    Affine map = Affine.IDENTITY;
    for (SvgNumbers list = element.numbers("transform"); list.peek() != 0; ) {
      String kind = list.word();
      if (list.take() != '(') {
        throw list.fault("a transform such as translate(...)");
      }
      List<Double> n = new ArrayList<>();
      while (list.hasNumber() && n.size() < 6) {
        n.add(list.number());
      }
      Vec second = n.size() == 3 ? new Vec(n.get(1), n.get(2)) : Vec.ORIGIN;
      map =
          map.after(
              switch (list.take() == ')' ? kind + n.size() : "") {
                case "matrix6" ->
                    new Affine(n.get(0), n.get(1), n.get(2), n.get(3), n.get(4), n.get(5));
                case "translate1", "translate2" ->
                    Affine.shifting(new Vec(n.get(0), n.size() == 2 ? n.get(1) : 0));
                case "scale1", "scale2" -> Affine.scaling(n.get(0), n.get(n.size() - 1));
                case "rotate1", "rotate3" ->
                    Affine.shifting(second)
                        .after(Affine.turning(Math.toRadians(n.get(0))))
                        .after(Affine.shifting(second.times(-1)));
                case "skewX1" -> new Affine(1, 0, Math.tan(Math.toRadians(n.get(0))), 1, 0, 0);
                case "skewY1" -> new Affine(1, Math.tan(Math.toRadians(n.get(0))), 0, 1, 0, 0);
                default ->
                    throw element.fault(
                        "has a transform "
                            + TextFile.quoted(kind)
                            + " that cannot be read. Save the drawing as plain SVG");
              });
    }
    return map;
  }
}
