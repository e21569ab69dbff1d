package org.camwright.internal.gcode.path;

import static org.camwright.internal.gcode.Toolroom.polygon;
import static org.camwright.internal.gcode.Toolroom.shown;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.gcode.Toolroom;
import org.camwright.internal.gcode.offset.Walls;

/** Laps drawn by hand, and steps in words. */
final class Paths {
  private Paths() {}

  /** Returns a track of sides 30, 50, 30 and 10, which starts at the origin along X. */
  static Track triangle() {
    return new Track(polygon(0, 0, 30, 0, -10, 30, -10, 0).segments(), 0.25);
  }

  static Lap lap(Track track) {
    return new Lap(track, 1, 0, false, Optional.empty(), 0);
  }

  /** Returns an anticlockwise lap about the origin. */
  static Lap circle(double radius) {
    return lap(new Track(Contour.circle(Vec.ORIGIN, radius).segments(), 0.25));
  }

  static Laps laps(Toolroom room) {
    return new Laps(room.machining(), room.setting(), 0.008, 0.001);
  }

  static Planner planner(Toolroom room, Part part) {
    return Planner.of(
        part,
        Walls.of(part, room.machining(), room.setting()),
        room.machining(),
        room.setting(),
        0.008,
        0.001);
  }

  static String words(List<Step> steps) {
    return steps.stream().map(Paths::words).collect(Collectors.joining(" "));
  }

  /** R is a rapid and Z a move in Z alone. A feed follows the @. */
  private static String words(Step step) {
    if (step instanceof Step.Rapid rapid) {
      return "R" + shown(rapid.to());
    } else if (step instanceof Step.RapidZ rapid) {
      return "RZ" + shown(rapid.z());
    } else if (step instanceof Step.FeedZ feed) {
      return "Z" + shown(feed.z()) + "@" + shown(feed.feed());
    } else if (step instanceof Step.Feed feed) {
      return shown(feed.along().end()) + "," + shown(feed.z()) + "@" + shown(feed.feed());
    } else if (step instanceof Step.Compensate move) {
      return move.side() + shown(move.to());
    }
    return step instanceof Step.Fire fire ? fire.on() ? "on" : "off" : "cycle";
  }
}
