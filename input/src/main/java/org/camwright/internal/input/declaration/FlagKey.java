package org.camwright.internal.input.declaration;

import java.util.List;
import java.util.Optional;

/** A key that takes true or false. */
public final class FlagKey extends Key<Boolean> {

  FlagKey(KeyDraft draft, Varying<Boolean> fallback) {
    super(draft, Kind.FLAG, fallback);
  }

  @Override
  public Optional<Boolean> read(Written written, Facts facts, List<String> faults) {
    if (written.flag().isEmpty()) {
      faults.add("expected true or false, without quotes; found " + written.shown());
    }
    return written.flag();
  }

  @Override
  public String show(Boolean value) {
    return value.toString();
  }

  @Override
  public String values() {
    return "`true` or `false`";
  }

  @Override
  String placeholder() {
    return "true or false";
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.flag(this);
  }
}
