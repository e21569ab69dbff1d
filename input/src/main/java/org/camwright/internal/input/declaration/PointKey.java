package org.camwright.internal.input.declaration;

import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Vec;

/** A key that takes two lengths. */
public final class PointKey extends Key<Vec> {

  PointKey(KeyDraft draft, Varying<Vec> fallback) {
    super(draft, Kind.POINT, fallback);
  }

  @Override
  public Range range(Facts facts) {
    return Range.OFFSET;
  }

  @Override
  public Optional<Vec> read(Written written, Facts facts, List<String> faults) {
    Optional<List<Double>> pair = written.numbers(2, Range.OFFSET);
    if (pair.isEmpty()) {
      faults.add(
          "expected two numbers, [x, y]; found "
              + written.shown()
              + (written.items().orElse(List.of()).size() > 2
                  ? ". A decimal comma splits a number in two: write 17.5"
                  : ""));
    }
    return pair.map(both -> new Vec(both.get(0), both.get(1)));
  }

  @Override
  public String show(Vec value) {
    return "[" + Decimals.trimmed(value.x(), 9) + ", " + Decimals.trimmed(value.y(), 9) + "]";
  }

  @Override
  public String values() {
    return "two lengths in brackets";
  }

  @Override
  String placeholder() {
    return "[x, y]";
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.point(this);
  }
}
