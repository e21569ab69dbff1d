package org.camwright.internal.export.format;

import java.util.List;
import java.util.stream.Collectors;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.export.drawing.Drawing;
import org.camwright.internal.export.drawing.Mark;
import org.camwright.internal.export.drawing.Style;

/**
 * Writes a drawing as SVG at its true size. The drawing's origin is the file's, and y is negated.
 */
public final class SvgWriter {
  private static final int DECIMALS = 7;

  private SvgWriter() {}

  public static String write(Drawing drawing, String title) {
    Box box = drawing.box();
    String unit = drawing.units().symbol();
    StringBuilder svg =
        new StringBuilder(
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\"");
    svg.append(
        " width=\""
            + number(box.width())
            + unit
            + "\" height=\""
            + number(box.height())
            + unit
            + "\" viewBox=\""
            + point(new Vec(box.minX(), box.maxY()))
            + " "
            + number(box.width())
            + " "
            + number(box.height())
            + "\">\n");
    svg.append("<title>").append(escaped(title)).append("</title>\n");
    for (Mark mark : drawing.marks()) {
      if (mark instanceof Mark.Shape shape) {
        svg.append("<path")
            .append(shape.id().isEmpty() ? "" : " id=\"" + shape.id() + "\"")
            .append(paint(shape.style()))
            .append(" d=\"")
            .append(path(shape.contours(), DECIMALS))
            .append("\"/>\n");
      } else if (mark instanceof Mark.Polyline line) {
        svg.append("<polyline")
            .append(paint(line.style()))
            .append(" points=\"")
            .append(line.points().stream().map(SvgWriter::point).collect(Collectors.joining(" ")))
            .append("\"/>\n");
      } else if (mark instanceof Mark.Label label) {
        svg.append(
            "<text transform=\"translate("
                + point(label.at())
                + ")"
                + (label.upright() ? " rotate(-90)" : "")
                + "\" font-family=\"Liberation Sans, Arial, sans-serif\" font-size=\""
                + number(label.font().size())
                + "\" fill=\""
                + colour(label.font().colour())
                + "\""
                + (label.font().bold() ? " font-weight=\"bold\"" : "")
                + " text-anchor=\""
                + (label.align() == 0 ? "start" : label.align() == 1 ? "end" : "middle")
                + "\">"
                + escaped(label.text())
                + "</text>\n");
      }
    }
    return svg.append("</svg>\n").toString();
  }

  /** Returns SVG path data, with y negated. */
  public static String path(List<Contour> contours, int decimals) {
    StringBuilder data = new StringBuilder();
    for (Contour contour : contours) {
      data.append(data.isEmpty() ? "M" : " M").append(point(contour.start(), decimals));
      for (Segment segment : contour.segments()) {
        if (segment instanceof Segment.Arc arc) {
          // A reader finds the centre from the ends and the radius, which fixes it badly near a
          // half circle.
          int parts = Math.max(1, (int) Math.ceil(Math.abs(arc.sweep()) / 1.6));
          String radius = Decimals.trimmed(arc.radius(), decimals);
          for (int i = 1; i <= parts; i++) {
            data.append(
                " A"
                    + radius
                    + " "
                    + radius
                    + (arc.sweep() > 0 ? " 0 0 0 " : " 0 0 1 ")
                    + point(arc.at((double) i / parts), decimals));
          }
        } else {
          data.append(" L").append(point(segment.end(), decimals));
        }
      }
      data.append(contour.closed() ? " Z" : "");
    }
    return data.toString();
  }

  private static String paint(Style style) {
    String fill =
        " fill=\""
            + colour(style.fill())
            + "\""
            + (style.fill() == Style.NONE ? "" : " fill-rule=\"evenodd\"");
    String dashes =
        style.dashes().isEmpty()
            ? ""
            : " stroke-dasharray=\""
                + style.dashes().stream().map(SvgWriter::number).collect(Collectors.joining(" "))
                + "\"";
    return style.stroke() == Style.NONE
        ? fill
        : fill
            + " stroke=\""
            + colour(style.stroke())
            + "\" stroke-width=\""
            + number(style.width())
            + "\" stroke-linejoin=\"round\""
            + dashes;
  }

  private static String colour(int rgb) {
    return rgb == Style.NONE ? "none" : "#" + Integer.toHexString(0x1000000 | rgb).substring(1);
  }

  private static String number(double value) {
    return Decimals.trimmed(value, DECIMALS);
  }

  private static String point(Vec point) {
    return point(point, DECIMALS);
  }

  private static String point(Vec point, int decimals) {
    return Decimals.trimmed(point.x(), decimals) + " " + Decimals.trimmed(-point.y(), decimals);
  }

  private static String escaped(String text) {
    StringBuilder xml = new StringBuilder();
    text.codePoints()
        .forEach(
            code -> {
              boolean legal =
                  code >= ' '
                      && code != 0xFFFE
                      && code != 0xFFFF
                      && Character.getType(code) != Character.SURROGATE;
              xml.append(
                  code == '&'
                      ? "&amp;"
                      : code == '<'
                          ? "&lt;"
                          : code == '>' ? "&gt;" : legal ? Character.toString(code) : "?");
            });
    return xml.toString();
  }
}
