package org.camwright.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.camwright.internal.core.geometry.Pose;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.geometry.outline.Edge;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.input.outline.DxfReader;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.RawFile;

/**
 * A part as its DXF file gives it, and plain contact geometry on that: no envelope, no derivative.
 */
record Exported(List<Segment> outline, List<List<Segment>> holes) {
  static Exported read(Path dxf) throws BadInput {
    List<List<Segment>> contours =
        DxfReader.read(RawFile.read(dxf, 1), "").strokes().stream()
            .map(
                stroke ->
                    stroke.edges().stream().map(edge -> ((Edge.Exact) edge).segment()).toList())
            .toList();
    return new Exported(contours.get(0), contours.subList(1, contours.size()));
  }

  static double distance(List<Segment> wall, Vec point) {
    return wall.stream().mapToDouble(segment -> segment.distance(point)).min().orElseThrow();
  }

  /** Returns how far the outline reaches in a direction. */
  double reach(double direction) {
    return outline.stream()
        .mapToDouble(segment -> segment.placed(new Pose(Vec.ORIGIN, -direction)).bounds().maxX())
        .max()
        .orElseThrow();
  }

  /**
   * Lowers a follower from a position that is clear, by steps no longer than its gap allows, until
   * it touches.
   */
  static double lower(DoubleUnaryOperator gap, double clear, double gapPerPosition) {
    double position = clear;
    for (int step = 0; step < 2000 && gap.applyAsDouble(position) > 1e-7; step++) {
      position -= gap.applyAsDouble(position) / gapPerPosition;
    }
    return position;
  }
}
