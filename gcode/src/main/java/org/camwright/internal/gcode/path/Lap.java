package org.camwright.internal.gcode.path;

import java.util.Optional;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Vec;

/**
 * One way round a wall, ready to be cut at any depth.
 *
 * @param wasteSide +1 if the waste is on the left of the track, -1 if on the right
 * @param shift how far the controller moves the cutter off the track, towards the waste
 * @param lead the whole circle on the waste side that touches the track at its start, if there is
 *     room for one
 * @param slack how much further than the tolerance the cutter may stray, on a lap that leaves stock
 */
record Lap(
    Track track,
    int wasteSide,
    double shift,
    boolean compensated,
    Optional<Segment.Arc> lead,
    double slack) {
  /** Returns where the cutter's centre is, at a distance along the track. */
  Vec centre(double distance) {
    return track.beside(distance, wasteSide * shift);
  }

  /** Returns how far the cutter's centre goes in a lap of an outline. */
  double centreLength() {
    return track.length() + Angles.TURN * shift;
  }

  /** Returns the lap as one that clears an area, and so has no wall to lead in to. */
  Lap withoutLead() {
    return new Lap(track, wasteSide, shift, compensated, Optional.empty(), slack);
  }

  Lap withLead(Segment.Arc circle) {
    return new Lap(track, wasteSide, shift, compensated, Optional.of(circle), slack);
  }

  Lap withSlack(double more) {
    return new Lap(track, wasteSide, shift, compensated, lead, more);
  }

  /** Returns the half of the lead circle that comes to the start from its far side. */
  Optional<Segment> swingIn() {
    return lead.map(circle -> circle.part(0.5, 1));
  }
}
