package org.camwright.internal.gcode.path;

import java.util.Optional;
import org.camwright.internal.core.geometry.Segment;

/**
 * One way round a wall, ready to be cut at any depth.
 *
 * @param shift how far the controller moves the cutter off the track, towards the waste
 * @param lead the whole circle on the waste side that touches the track at its start, if there is
 *     room for one
 */
record Lap(Track track, double shift, boolean compensated, Optional<Segment.Arc> lead) {}
