package org.camwright.internal.export.format;

import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.export.drawing.Drawing;
import org.camwright.internal.export.drawing.Font;
import org.camwright.internal.export.drawing.Mark;
import org.camwright.internal.export.drawing.Style;
import org.camwright.internal.export.drawing.Typeface;

/** The painting operators of one PDF page, for a drawing in millimetres. */
final class PdfContent {
  static final double POINTS = 72 / 25.4;

  private static final char[] HEX = "0123456789ABCDEF".toCharArray();

  /** PDF has no arcs. A cubic for each eighth of a turn is within 5 millionths of the radius. */
  private static final double WIDEST_CUBIC = Math.PI / 4;

  private final StringBuilder out = new StringBuilder(1 << 14);
  private final BitSet letters;

  private PdfContent(BitSet letters) {
    this.letters = letters;
  }

  /** Returns the page's stream, which calls its font F, and notes the code points that it shows. */
  static byte[] of(Drawing page, BitSet letters) {
    PdfContent content = new PdfContent(letters);
    String scale = Decimals.fixed(POINTS, 8);
    content.out.append(scale + " 0 0 " + scale + " 0 0 cm 1 j\n");
    for (Mark mark : page.marks()) {
      mark.visit(content::shape, content::polyline, content::label);
    }
    return content.out.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  private void shape(Mark.Shape shape) {
    style(shape.style());
    shape.contours().forEach(this::contour);
    paint(shape.style());
  }

  private void polyline(Mark.Polyline line) {
    style(line.style());
    for (int i = 0; i < line.points().size(); i++) {
      point(line.points().get(i)).append(i == 0 ? "m " : "l ");
    }
    paint(line.style());
  }

  /** Writes a number to a thousandth, which on paper is a micrometre. */
  private StringBuilder number(double value) {
    long thousandths = Math.round(Math.abs(value) * 1000);
    int rest = (int) (thousandths % 1000);
    out.append(value < 0 && thousandths > 0 ? "-" : "").append(thousandths / 1000);
    return (rest == 0 ? out : out.append(rest < 10 ? ".00" : rest < 100 ? ".0" : ".").append(rest))
        .append(' ');
  }

  private StringBuilder point(Vec point) {
    number(point.x());
    return number(point.y());
  }

  private void colour(int rgb, String operator) {
    for (int shift = 16; shift >= 0; shift -= 8) {
      number((rgb >> shift & 0xFF) / 255.0);
    }
    out.append(operator);
  }

  private void style(Style style) {
    if (style.fill() != Style.NONE) {
      colour(style.fill(), "rg ");
    }
    if (style.stroke() != Style.NONE) {
      colour(style.stroke(), "RG ");
      number(style.width()).append("w [");
      style.dashes().forEach(this::number);
      out.append("] 0 d ");
    }
  }

  private void paint(Style style) {
    out.append(style.fill() == Style.NONE ? "S\n" : style.stroke() == Style.NONE ? "f*\n" : "B*\n");
  }

  private void contour(Contour contour) {
    point(contour.start()).append("m ");
    for (Segment segment : contour.segments()) {
      segment.visit(line -> point(line.end()).append("l "), this::arc);
    }
    out.append(contour.closed() ? "h " : "");
  }

  private void arc(Segment.Arc arc) {
    int parts = Math.max(1, (int) Math.ceil(Math.abs(arc.sweep()) / WIDEST_CUBIC));
    double handle = 4.0 / 3 * Math.tan(Math.abs(arc.sweep()) / parts / 4) * arc.radius();
    for (int i = 0; i < parts; i++) {
      double from = (double) i / parts;
      double to = (i + 1.0) / parts;
      point(arc.at(from).plus(arc.direction(from).times(handle)));
      point(arc.at(to).minus(arc.direction(to).times(handle)));
      point(arc.at(to)).append("c ");
    }
  }

  private void label(Mark.Label label) {
    Font font = label.font();
    double back = label.align() == 0 ? 0 : label.align() * font.width(label.text());
    // The one font has no bold, so bold letters are stroked as well as filled.
    style(
        font.bold()
            ? Style.line(font.colour(), font.size() / 32).filled(font.colour())
            : Style.solid(font.colour()));
    out.append("BT /F ");
    number(font.size())
        .append(font.bold() ? "Tf 2 Tr " : "Tf 0 Tr ")
        .append(label.upright() ? "0 1 -1 0 " : "1 0 0 1 ");
    point(label.at().minus(label.upright() ? new Vec(0, back) : new Vec(back, 0))).append("Tm <");
    String text = label.text();
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int code = Typeface.shown(text.codePointAt(i));
      letters.set(code);
      int glyph = Typeface.glyph(code);
      for (int shift = 12; shift >= 0; shift -= 4) {
        out.append(HEX[glyph >> shift & 0xF]);
      }
    }
    out.append("> Tj ET\n");
  }
}
