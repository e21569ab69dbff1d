package org.camwright.internal.input.svg;

import java.util.ArrayList;
import java.util.List;
import org.camwright.internal.core.geometry.outline.Affine;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.TextFile;

/** Reads the transform attribute, whose numbers have no units (SVG 1.1, section 7.6). */
final class TransformAttribute {
  private TransformAttribute() {}

  static Affine of(SvgElement element) throws BadInput {
    if (element.attribute("transform").equals("none")) {
      return Affine.IDENTITY;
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
                    Transforms.about(second, Affine.turning(Math.toRadians(n.get(0))));
                case "skewX1" -> Transforms.skew(Math.toRadians(n.get(0)), 0);
                case "skewY1" -> Transforms.skew(0, Math.toRadians(n.get(0)));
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
