package org.camwright.internal.gcode.judge;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.camwright.internal.gcode.SmallJob;
import org.camwright.internal.gcode.offset.Wall;
import org.camwright.internal.gcode.offset.Walls;
import org.camwright.internal.gcode.path.Operation;
import org.camwright.internal.gcode.path.Planner;
import org.camwright.internal.gcode.path.Remnant;
import org.camwright.internal.gcode.path.Toolpath;
import org.camwright.internal.gcode.path.Unplannable;

/** Toolpaths that hold only what a judge reads. */
final class Toolpaths {
  private Toolpaths() {}

  /** Returns one with about that share of the most moves that a program may have. */
  static Toolpath ofShare(double share) {
    if (share == 0) {
      return with(false, false, List.of());
    }
    SmallJob job = new SmallJob();
    try {
      Toolpath lap = planner(job).plan();
      List<Operation> laps =
          Collections.nCopies((int) (share / lap.shareOfLimit()), lap.operations()).stream()
              .flatMap(List::stream)
              .toList();
      return new Toolpath(
          laps, List.of(), List.of(), Set.of(), true, false, List.of(), new Remnant(true, 0));
    } catch (Unplannable e) {
      throw new AssertionError(e);
    }
  }

  static Toolpath with(boolean slotsOutline, boolean slotsGroove, List<Wall> rubbed) {
    return new Toolpath(
        List.of(),
        List.of(),
        List.of(),
        Set.of(),
        slotsOutline,
        slotsGroove,
        rubbed,
        new Remnant(true, 0));
  }

  static Walls walls(SmallJob job) {
    return Walls.of(job.part(), job.machining(), job.setting());
  }

  static Planner planner(SmallJob job) {
    return Planner.of(job.part(), walls(job), job.machining(), job.setting(), 0.001, 0.0001);
  }
}
