package org.camwright.internal.cli.studio;

import java.util.List;
import java.util.Locale;
import org.camwright.internal.core.geometry.Pose;
import org.camwright.internal.core.job.Analysis;
import org.camwright.internal.core.report.Body;
import org.camwright.internal.core.report.Sheet;
import org.camwright.internal.export.data.Json;

/** The moving picture: each body as a path, with its pose at each whole degree that is wanted. */
final class MechanismView {
  /** The picture is sized to hold this many positions. More would cost time on every keystroke. */
  private static final int BOUNDING_POSITIONS = 18;

  private final Json json;
  private final ViewWriter writer;
  private final Analysis analysis;

  MechanismView(Json json, Analysis analysis) {
    this.json = json;
    this.writer = new ViewWriter(json, analysis);
    this.analysis = analysis;
  }

  void moving(List<Sheet> sheets, List<Integer> angles) {
    List<Body> bodies = Sheet.bodies(sheets);
    writer.box("bounds", Body.bounds(bodies, Sheet.evenly(BOUNDING_POSITIONS)));
    json.key("bodies").objects(bodies, body -> body(body, angles));
  }

  /** Writes the mechanism at shaft angle 0 alone. */
  void still() {
    List<Body> bodies =
        Sheet.bodies(analysis.studies().stream().map(study -> study.sheet().get()).toList());
    writer.box("bounds", Body.bounds(bodies, List.of(0.0)));
    json.key("bodies").objects(bodies, body -> body(body, List.of(0)));
  }

  private void body(Body body, List<Integer> angles) {
    json.key("role")
        .value(body.role().name().toLowerCase(Locale.ROOT))
        .key("path")
        .value(writer.path(body.shapes()));
    json.key("faults")
        .array(() -> body.part().map(analysis::faults).orElse(List.of()).forEach(json::value));
    json.key("poses")
        .array(
            () -> {
              for (int degrees : body.role() == Body.Role.GROUND ? List.of(0) : angles) {
                Pose pose = body.pose().apply(Math.toRadians(degrees));
                json.value(pose.shift().x(), ViewWriter.DIGITS)
                    .value(pose.shift().y(), ViewWriter.DIGITS)
                    .value(Math.toDegrees(pose.angle()), ViewWriter.DIGITS);
              }
            });
  }
}
