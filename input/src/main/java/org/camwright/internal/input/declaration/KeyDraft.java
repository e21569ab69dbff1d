package org.camwright.internal.input.declaration;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.camwright.internal.core.math.Vec;

/** A key's declaration, up to its kind. Naming the kind ends it, and adds the key to its table. */
public final class KeyDraft {
  final Topic topic;
  final String name;
  final String label;
  final String help;
  final List<Need> needs = new ArrayList<>();
  Condition when = Condition.always();
  Condition tolerated = Condition.never();
  Condition auto = Condition.never();
  String autoWord = Key.AUTO;
  boolean assumed;
  String reminder = "";

  KeyDraft(Topic topic, String name, String label, String help) {
    this.topic = topic;
    this.name = name;
    this.label = label;
    this.help = help;
  }

  /** Says when the key applies, beyond what its table and its topic ask. */
  public KeyDraft when(Condition condition) {
    when = when.and(condition);
    return this;
  }

  /** Says when a job may have the key although it does not apply. */
  public KeyDraft toleratedWhen(Condition condition) {
    tolerated = condition;
    return this;
  }

  /** Says when "auto" may stand in place of a value. */
  public KeyDraft autoWhen(Condition condition) {
    auto = condition;
    return this;
  }

  /** Says that this word may stand in place of a value, which is then worked out, as for "auto". */
  public KeyDraft orWord(String word) {
    autoWord = word;
    return autoWhen(Condition.always());
  }

  /** Says that the key must be given wherever it applies. */
  public KeyDraft required() {
    return neededWhen(Condition.always());
  }

  /** The same, with a cure of its own. */
  public KeyDraft required(String cure) {
    return neededWhen(Condition.always(), cure);
  }

  public KeyDraft neededWhen(Condition condition) {
    return neededWhen(condition, "Add %s");
  }

  /** Adds a case in which the key must be given. In the cure, %s stands for the line to add. */
  public KeyDraft neededWhen(Condition condition, String cure) {
    needs.add(new Need(condition, cure));
    return this;
  }

  /**
   * Says that typing the default is not the same as leaving the key out, as for a rule of thumb.
   */
  public KeyDraft assumed() {
    assumed = true;
    return this;
  }

  /**
   * Adds a sentence, without its full stop, to each message about the key's value or its absence.
   * It is for a key whose name would let people give the wrong kind of number.
   */
  public KeyDraft reminding(String sentence) {
    reminder = sentence;
    return this;
  }

  private <K extends Key<?>> K declared(K key) {
    topic.table().add(key);
    return key;
  }

  public NumberKey number(Range range) {
    return number(range, Varying.none());
  }

  public NumberKey number(Range range, double fallback) {
    return number(range, Varying.fixed(fallback));
  }

  public NumberKey number(Range range, Varying<Double> fallback) {
    return number(Varying.fixed(range), fallback);
  }

  public NumberKey number(Varying<Range> range) {
    return number(range, Varying.none());
  }

  public NumberKey number(Varying<Range> range, double fallback) {
    return number(range, Varying.fixed(fallback));
  }

  public NumberKey number(Varying<Range> range, Varying<Double> fallback) {
    return declared(new NumberKey(this, range, fallback));
  }

  /** Declares a list with one number for each name, such as [from, to]. */
  public NumbersKey numbers(Range range, String... names) {
    return declared(new NumbersKey(this, range, List.of(names), names.length));
  }

  /** Declares one number, or a list of up to that many. */
  public NumbersKey numbersUpTo(int most, Range range) {
    return declared(new NumbersKey(this, range, List.of(), most));
  }

  public WholeKey whole(int least, int most) {
    return whole(least, most, Varying.none());
  }

  public WholeKey whole(int least, int most, int fallback) {
    return whole(least, most, Varying.fixed(fallback));
  }

  public WholeKey whole(int least, int most, Varying<Integer> fallback) {
    return declared(new WholeKey(this, least, most, fallback));
  }

  public FlagKey flag(boolean fallback) {
    return flag(Varying.fixed(fallback));
  }

  public FlagKey flag(Varying<Boolean> fallback) {
    return declared(new FlagKey(this, fallback));
  }

  public <E extends Enum<E>> ChoiceKey<E> choice(Class<E> type) {
    return choice(type, Varying.none());
  }

  public <E extends Enum<E>> ChoiceKey<E> choice(E fallback) {
    return choice(fallback.getDeclaringClass(), Varying.fixed(fallback));
  }

  /** Declares a choice of an enum's constants, each typed in lower case and with hyphens. */
  public <E extends Enum<E>> ChoiceKey<E> choice(Class<E> type, Varying<E> fallback) {
    Map<String, E> options = new LinkedHashMap<>();
    for (E option : type.getEnumConstants()) {
      options.put(option.name().toLowerCase(Locale.ROOT).replace('_', '-'), option);
    }
    return declared(new ChoiceKey<>(this, options, fallback));
  }

  /** Declares a choice of options that have words of their own. */
  public <T> ChoiceKey<T> choice(List<T> options, Function<T, String> word) {
    Map<String, T> byWord = new LinkedHashMap<>();
    for (T option : options) {
      byWord.put(word.apply(option), option);
    }
    return declared(new ChoiceKey<>(this, byWord, Varying.none()));
  }

  public TextKey text(TextKey.Role role) {
    return text(role, Varying.none());
  }

  public TextKey text(TextKey.Role role, Varying<String> fallback) {
    return declared(new TextKey(this, role, fallback));
  }

  public PointKey point(Varying<Vec> fallback) {
    return declared(new PointKey(this, fallback));
  }

  public RowsKey rows(RowsKey.Column... columns) {
    return declared(new RowsKey(this, List.of(columns)));
  }

  public LinesKey lines() {
    return declared(new LinesKey(this));
  }
}
