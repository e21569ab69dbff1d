package org.camwright.internal.input.declaration;

import java.util.List;
import java.util.Optional;

/** A key that takes a whole number, which may be typed as 3 or as 3.0. */
public final class WholeKey extends Key<Integer> {

  private final Range range;

  WholeKey(KeyDraft draft, int least, int most, Varying<Integer> fallback) {
    super(draft, Kind.WHOLE, fallback);
    this.range = Range.plain(least, most);
  }

  public int least() {
    return (int) range.least();
  }

  public int most() {
    return (int) range.most();
  }

  @Override
  public Range range(Facts facts) {
    return range;
  }

  @Override
  public Optional<Integer> read(Written written, Facts facts, List<String> faults) {
    Optional<Double> number = NumberKey.within(range, written, orAuto(facts), faults);
    if (number.isPresent() && number.get() != Math.rint(number.get())) {
      faults.add("must be a whole number, not " + written.shown());
      return Optional.empty();
    }
    return number.map(Double::intValue);
  }

  @Override
  public String show(Integer value) {
    return value.toString();
  }

  @Override
  public String values() {
    return least() == most() ? show(most()) : "a whole number from " + least() + " to " + most();
  }

  @Override
  String placeholder() {
    return "<number>";
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.whole(this);
  }
}
