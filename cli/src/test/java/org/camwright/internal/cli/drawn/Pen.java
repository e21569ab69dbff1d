package org.camwright.internal.cli.drawn;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.RawFile;

/**
 * Writes a cam that is given in millimetres about its shaft as a CAD program would: turned, moved,
 * in some unit, and rounded.
 *
 * @param significant whether the digits are significant ones, and not decimals
 */
record Pen(int digits, boolean significant, boolean inches, double turn, Vec shaft) {
  static final Pen EXACT = new Pen(16, true, false, 0, Vec.ORIGIN);

  static Pen any(Random random) {
    return new Pen(
        4 + random.nextInt(5),
        random.nextBoolean(),
        random.nextBoolean(),
        random.nextDouble(2 * Math.PI),
        new Vec(random.nextDouble(-30, 30), random.nextDouble(-30, 30)));
  }

  private double unit() {
    return inches ? 25.4 : 1;
  }

  /** Returns the most by which a coordinate below 100 mm, or 10 inches, is off. In millimetres. */
  double grain() {
    return unit() / 2 * Math.pow(10, significant ? (inches ? 1 : 2) - digits : -digits);
  }

  String number(double value) {
    BigDecimal exact = BigDecimal.valueOf(value);
    return (significant
            ? exact.round(new MathContext(digits))
            : exact.setScale(digits, RoundingMode.HALF_EVEN))
        .toPlainString();
  }

  String length(double millimetres) {
    return number(millimetres / unit());
  }

  Vec placed(Vec point) {
    return point.rotated(turn).plus(shaft);
  }

  String degrees(double angle) {
    return number((Math.toDegrees(angle + turn) + 720) % 360);
  }

  /** Returns a DXF's two groups for a point. */
  String point(int code, Vec point) {
    return vector(code, placed(point));
  }

  String vector(int code, Vec placed) {
    return " " + code + " " + length(placed.x()) + " " + (code + 10) + " " + length(placed.y());
  }

  /** Returns an SVG's two numbers for a point or a step that is already placed. */
  String pair(Vec placed) {
    return " " + length(placed.x()) + " " + length(-placed.y());
  }

  RawFile dxf(String entities) {
    return Drawn.dxf(inches ? 1 : 4, "", "", entities);
  }

  RawFile svg(String path) {
    double half = inches ? 5 : 100;
    String size = 2 * half + (inches ? "in" : "mm");
    return RawFile.of(
        "cam.svg",
        "<svg xmlns='http://www.w3.org/2000/svg' width='%s' height='%s' viewBox='%s %s %s %s'><path d='%s'/></svg>"
            .formatted(size, size, -half, -half, 2 * half, 2 * half, path));
  }

  /** Runs a file of this pen's under a roller of 5 at 600 rpm. */
  Drawn run(RawFile file) throws BadInput {
    return Drawn.of(
        file,
        "shaft = [%s, %s]\n[follower]\ntype = 'roller'\nradius = 5\n[drive]\nrpm = 600"
            .formatted(shaft.x(), shaft.y()));
  }
}
