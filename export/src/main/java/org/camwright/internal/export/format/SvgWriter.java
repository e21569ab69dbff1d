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

  /**
   * A reader finds an arc's centre from its ends and its radius, which fix it badly near a half
   * circle. So none sweeps more than this, in radians, which is just over a quarter turn.
   */
  private static final double WIDEST_ARC = 1.6;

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
    svg.append("<title>").append(XmlText.content(title)).append("</title>\n");
    for (Mark mark : drawing.marks()) {
      String element = mark.match(SvgWriter::shape, SvgWriter::polyline, SvgWriter::label);
      svg.append(element);
    }
    return svg.append("</svg>\n").toString();
  }

  private static String shape(Mark.Shape shape) {
    return "<path"
        + (shape.id().isEmpty() ? "" : " id=\"" + shape.id() + "\"")
        + paint(shape.style())
        + " d=\""
        + path(shape.contours(), DECIMALS)
        + "\"/>\n";
  }

  private static String polyline(Mark.Polyline line) {
    return "<polyline"
        + paint(line.style())
        + " points=\""
        + line.points().stream().map(SvgWriter::point).collect(Collectors.joining(" "))
        + "\"/>\n";
  }

  private static String label(Mark.Label label) {
    return "<text transform=\"translate("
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
        + XmlText.content(label.text())
        + "</text>\n";
  }

  /** Returns SVG path data, with y negated. */
  public static String path(List<Contour> contours, int decimals) {
    StringBuilder data = new StringBuilder();
    for (Contour contour : contours) {
      data.append(data.isEmpty() ? "M" : " M").append(point(contour.start(), decimals));
      for (Segment segment : contour.segments()) {
        segment.visit(
            line -> data.append(" L").append(point(line.end(), decimals)),
            arc -> arc(arc, decimals, data));
      }
      data.append(contour.closed() ? " Z" : "");
    }
    return data.toString();
  }

  private static void arc(Segment.Arc arc, int decimals, StringBuilder data) {
    int parts = Math.max(1, (int) Math.ceil(Math.abs(arc.sweep()) / WIDEST_ARC));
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
}
