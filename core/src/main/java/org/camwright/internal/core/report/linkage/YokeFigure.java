package org.camwright.internal.core.report.linkage;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.Pose;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.linkage.CamLinkage;
import org.camwright.internal.core.mechanism.linkage.YokeLoop;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.part.PartId;
import org.camwright.internal.core.report.Body;
import org.camwright.internal.core.report.LinkFigure;

/** The picture of each kind of linkage with a square yoke. */
record YokeFigure(CamLinkage.Turn turn, List<Part> parts) implements YokeLoop.Visitor<List<Body>> {
  @Override
  public List<Body> of(YokeLoop.Rocker loop) {
    Vec pivot = new Vec(loop.ground(), 0);
    double reach = turn.side() / 2 + loop.coupler();
    return yoke(reach).pivot(pivot).bar(PartId.ROCKER, angle -> pivot, onAxis(reach)).bodies();
  }

  @Override
  public List<Body> of(YokeLoop.InvertedSlider loop) {
    Vec pivot = new Vec(loop.ground(), 0);
    DoubleFunction<Vec> block =
        angle -> pivot.plus(Vec.polar(loop.rocker(), output().at(angle).value()));
    return yoke(loop.ground() + turn.side() / 2)
        .pivot(pivot)
        .bar(PartId.ROCKER, angle -> pivot, block)
        .block(angle -> new Pose(block.apply(angle), turn.yoke().apply(angle).angle()))
        .bodies();
  }

  @Override
  public List<Body> of(YokeLoop.Slider loop) {
    double reach = turn.side() / 2 + loop.coupler();
    LinkFigure figure = yoke(reach);
    return figure.slider(output(), loop.offset()).with(figure.pin(onAxis(reach))).bodies();
  }

  private Cycle output() {
    return turn.kinematics().output().motion();
  }

  private double width() {
    return turn.side() / 7;
  }

  private DoubleFunction<Vec> onAxis(double distance) {
    return angle -> turn.yoke().apply(angle).apply(new Vec(distance, 0));
  }

  /**
   * Starts a figure with the yoke as it is cut, or else with a sketch of its frame. A rod reaches
   * that far from its middle, unless the part has the pin or the stem for it.
   */
  private LinkFigure yoke(double reach) {
    double side = turn.side();
    double width = width();
    Box opening = Box.around(Vec.ORIGIN).grown(side / 2);
    Contour rod =
        Contour.bar(Math.max(0, reach - side / 2 - width / 2), width)
            .placed(new Pose(new Vec(side / 2 + width / 2, 0), 0));
    LinkFigure figure = new LinkFigure(width, parts).with(Body.pin(side / 60, angle -> Vec.ORIGIN));
    Optional<Part> cut = figure.part(PartId.YOKE);
    if (cut.isEmpty() || !reachesOut(cut.get())) {
      figure.with(new Body(Body.Role.LINK, List.of(rod), turn.yoke()));
    }
    return cut.isPresent()
        ? figure.with(Body.of(cut.get(), Body.Role.LINK, turn.yoke()))
        : figure.with(
            new Body(
                Body.Role.LINK,
                List.of(
                    Contour.rectangle(opening.grown(width), width), Contour.rectangle(opening, 0)),
                turn.yoke()));
  }

  /** A bare frame is square, and one that is drawn out to a pin or a stem is longer. */
  private static boolean reachesOut(Part yoke) {
    Box box = yoke.outline().bounds();
    return box.width() > box.height() * (1 + Tolerances.SLIGHT);
  }
}
