package org.camwright.internal.input.declaration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A key that takes lines, as one text or as a list of texts. Blank lines are left out. */
public final class LinesKey extends Key<List<String>> {

  LinesKey(KeyDraft draft) {
    super(draft, Kind.LIST, Varying.fixed(List.of()));
  }

  @Override
  public Optional<List<String>> read(Written written, Facts facts, List<String> faults) {
    List<String> lines = new ArrayList<>();
    boolean sound = true;
    for (Written item : written.items().orElse(List.of(written))) {
      if (item.text().isEmpty()) {
        faults.add("expected lines of text in quotes; found " + item.shown());
        sound = false;
      }
      item.text()
          .orElse("")
          .lines()
          .map(String::strip)
          .filter(line -> !line.isEmpty())
          .forEach(lines::add);
    }
    return sound ? Optional.of(lines) : Optional.empty();
  }

  @Override
  public String show(List<String> value) {
    return String.join("\n", value);
  }

  @Override
  public String values() {
    return "text, or a list of texts";
  }

  @Override
  String placeholder() {
    return "[\"<line>\", ...]";
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.lines(this);
  }
}
