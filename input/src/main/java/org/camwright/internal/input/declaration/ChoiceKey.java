package org.camwright.internal.input.declaration;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.camwright.internal.input.text.Spelling;

/** A key that takes one of some words, in any letter case, and with a space or _ for a hyphen. */
public final class ChoiceKey<T> extends Key<T> {

  private final Map<String, T> options;

  ChoiceKey(KeyDraft draft, Map<String, T> options, Varying<T> fallback) {
    super(draft, Kind.CHOICE, fallback);
    this.options = options;
  }

  public List<String> words() {
    return List.copyOf(options.keySet());
  }

  @Override
  public List<String> words(Facts facts) {
    return words();
  }

  @Override
  public Optional<T> read(Written written, Facts facts, List<String> faults) {
    String word = Spelling.fold(written.plain().strip()).replace('_', '-').replace(' ', '-');
    Optional<T> chosen =
        options.keySet().stream().filter(word::equalsIgnoreCase).findFirst().map(options::get);
    if (chosen.isEmpty()) {
      faults.add(written.shown() + " is not " + placeholder() + suggestion(word));
    }
    return chosen;
  }

  /** A word's meaning goes before its spelling: "acw" is as near to "cw" as to "ccw". */
  private String suggestion(String word) {
    List<String> meant = OtherWords.meant(word, options.keySet());
    if (meant.isEmpty()) {
      meant = Spelling.nearest(word, options.keySet()).stream().toList();
    }
    return meant.isEmpty() ? "" : ". Did you mean \"" + String.join("\" or \"", meant) + "\"?";
  }

  @Override
  public String show(T value) {
    return words().get(List.copyOf(options.values()).indexOf(value));
  }

  @Override
  public String values() {
    return alternatives(words());
  }

  @Override
  String placeholder() {
    return "one of \"" + String.join("\", \"", options.keySet()) + "\"";
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.choice(this);
  }
}
