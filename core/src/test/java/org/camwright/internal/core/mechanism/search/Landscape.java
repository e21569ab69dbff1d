package org.camwright.internal.core.mechanism.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.mechanism.OutputMotion;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.mechanism.cam.Cam;
import org.camwright.internal.core.mechanism.cam.Driven;
import org.camwright.internal.core.units.Criterion;

/**
 * Something driven whose dwell is a given function of the cam, so that the best cam is known.
 *
 * @param tried the cams that it was asked about
 */
record Landscape(ToDoubleFunction<Cam> dwell, List<Cam> tried) implements Driven {
  Landscape(ToDoubleFunction<Cam> dwell) {
    this(dwell, new ArrayList<>());
  }

  Search search() {
    return new Search(Goal.DWELL, 7, this);
  }

  @Override
  public boolean isYoke() {
    return false;
  }

  @Override
  public boolean isAngular() {
    return false;
  }

  @Override
  public OutputMotion.Limits limits() {
    return OutputMotion.Limits.NONE;
  }

  @Override
  public List<Criterion> criteria(Cam cam, Setting setting) {
    return List.of();
  }

  @Override
  public Optional<Cycle> output(Cam cam) {
    return Optional.empty();
  }

  @Override
  public Optional<StrokeAndDwell> strokeAndDwell(Cam cam, Setting setting) {
    tried.add(cam);
    return Optional.of(dwell.applyAsDouble(cam))
        .filter(Double::isFinite)
        .map(degrees -> new StrokeAndDwell(10, degrees));
  }
}
