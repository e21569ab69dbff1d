package org.camwright.internal.input.declaration;

import java.util.List;
import java.util.Optional;

/** A key that takes text. A number or a date without quotes is taken as its text. */
public final class TextKey extends Key<String> {

  /** The most characters of a title. */
  public static final int LONGEST_TITLE = 200;

  /** What the text is for. */
  public enum Role {
    /** It is shown to people: on one line, and with nothing that a terminal would act on. */
    TITLE,
    /** It is a formula whose value is a length. */
    FORMULA,
    /** It is an equation in x and y, which are lengths. */
    EQUATION,
    /** It is a file's path, from the job's folder. */
    FILE,
    /** It names something in that file. */
    NAME
  }

  private final Role role;

  TextKey(KeyDraft draft, Role role, Varying<String> fallback) {
    super(draft, Kind.TEXT, fallback);
    this.role = role;
  }

  public Role role() {
    return role;
  }

  @Override
  public Range range(Facts facts) {
    return role == Role.FORMULA ? Range.LENGTH : super.range(facts);
  }

  /** A blank title counts as none, and is no fault. */
  @Override
  public Optional<String> read(Written written, Facts facts, List<String> faults) {
    if (written.items().isPresent() || written.isTable()) {
      faults.add("expected text in quotes; found " + written.shown());
      return Optional.empty();
    }
    if (role != Role.TITLE) {
      return Optional.of(written.plain());
    }
    String text = written.spelt();
    if (text.isBlank()) {
      return Optional.empty();
    }
    if (text.length() > LONGEST_TITLE) {
      faults.add("longer than the limit of " + LONGEST_TITLE + " characters. Shorten it");
      return Optional.empty();
    }
    return Optional.of(asTitle(text));
  }

  /** Returns a text on one line, with a space for each control character. */
  public static String asTitle(String text) {
    return onOneLine(text).strip();
  }

  /** Returns a text with a space for each control character. */
  public static String onOneLine(String text) {
    char[] plain = text.toCharArray();
    for (int i = 0; i < plain.length; i++) {
      plain[i] = Character.isISOControl(plain[i]) ? ' ' : plain[i];
    }
    return new String(plain);
  }

  @Override
  public String show(String value) {
    return value;
  }

  @Override
  public String values() {
    return switch (role) {
      case TITLE -> "text of up to " + LONGEST_TITLE + " characters";
      case FORMULA -> "a formula, in mm or in";
      case EQUATION -> "an equation, with x and y in mm or in";
      case FILE -> "a path";
      case NAME -> "text";
    };
  }

  @Override
  String placeholder() {
    return "\"<text>\"";
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.text(this);
  }
}
