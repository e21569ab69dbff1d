package org.camwright.internal.input.declaration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.units.Quantity;

/**
 * One key of the job file, with all that is known of it. The reader, its messages, the schema, the
 * job reference and the studio's fields come from this and from nothing else.
 *
 * @param <T> what the key's value is read as
 */
public abstract sealed class Key<T>
    permits NumberKey,
        NumbersKey,
        WholeKey,
        FlagKey,
        ChoiceKey,
        TextKey,
        PointKey,
        RowsKey,
        LinesKey {
  /** The word that asks for a search in place of a value. */
  public static final String AUTO = "auto";

  /** How a value is entered in a form. */
  public enum Kind {
    NUMBER,
    WHOLE,
    FLAG,
    CHOICE,
    TEXT,
    POINT,
    LIST
  }

  /** Does something for each kind of key, so that a new kind cannot be forgotten. */
  public interface Visitor<R> {
    R number(NumberKey key);

    R numbers(NumbersKey key);

    R whole(WholeKey key);

    R flag(FlagKey key);

    <C> R choice(ChoiceKey<C> key);

    R text(TextKey key);

    R point(PointKey key);

    R rows(RowsKey key);

    R lines(LinesKey key);
  }

  private static final Range NO_NUMBER = Range.any(Quantity.NUMBER);

  private final KeyDraft declared;
  private final Kind kind;
  private final Varying<T> fallback;

  Key(KeyDraft declared, Kind kind, Varying<T> fallback) {
    this.declared = declared;
    this.kind = kind;
    this.fallback = fallback;
  }

  /** Returns the value, or nothing if it is wrong, and then adds why to the faults. */
  public abstract Optional<T> read(Written written, Facts facts, List<String> faults);

  /** Returns a value as it is typed, without quotes. */
  public abstract String show(T value);

  /** Words what the key takes, for any job. */
  public abstract String values();

  public abstract <R> R accept(Visitor<R> visitor);

  /** Returns what stands for the value in a cure, such as "&lt;number&gt;". */
  abstract String placeholder();

  /** Returns what the key's numbers measure in a job, and their bounds. */
  public Range range(Facts facts) {
    return NO_NUMBER;
  }

  /** Returns the words that the key takes in a job. */
  public List<String> words(Facts facts) {
    return auto().holds(facts) ? List.of(autoWord()) : List.of();
  }

  public final Section table() {
    return declared.topic.table();
  }

  public final Topic topic() {
    return declared.topic;
  }

  public final String name() {
    return declared.name;
  }

  /** Returns the dotted path, such as "cam.keyway.width" or "motion.lift". */
  public final String path() {
    return table().pathOf(name());
  }

  public final String label() {
    return declared.label;
  }

  public final String help() {
    return declared.help;
  }

  public final Kind kind() {
    return kind;
  }

  /** Returns what holds without the key. */
  public final Varying<T> fallback() {
    return fallback;
  }

  /**
   * Returns whether the fallback is only assumed, so that typing it makes a difference: a limit
   * then binds, and a material is then named on the drawing.
   */
  public final boolean isAssumed() {
    return declared.assumed;
  }

  /** Returns when the key applies, beyond what its table and its topic ask. */
  public final Condition when() {
    return declared.when;
  }

  /** Returns when a job may have the key although it does not apply. */
  public final Condition tolerated() {
    return declared.tolerated;
  }

  /** Returns the word that asks for the value to be worked out, which is mostly "auto". */
  public final String autoWord() {
    return declared.autoWord;
  }

  /** Returns when the key takes that word. */
  public final Condition auto() {
    return declared.auto;
  }

  /** Returns when a key that applies must be given. */
  public final Condition needed() {
    return Need.any(declared.needs);
  }

  /** Returns whether a job has a use for the key, whether it gives it or not. */
  public final boolean applies(Facts facts) {
    return table().isInUse(facts) && topic().when().holds(facts) && when().holds(facts);
  }

  /** Returns what to tell a job that lacks the key, if it needs it. */
  public final Optional<String> cure(Facts facts) {
    Optional<Need> need = Need.first(declared.needs, facts);
    if (need.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        (declared.reminder.isEmpty() ? "" : declared.reminder + ". ")
            + need.get().cure().replace("%s", name() + " = " + placeholder() + orAuto(facts)));
  }

  /** Returns a fault in the key's value, and after it the key's reminder if it has one. */
  public final String reminded(String fault) {
    return declared.reminder.isEmpty() ? fault : fault + ". " + declared.reminder;
  }

  final String orAuto(Facts facts) {
    return auto().holds(facts) ? " or \"" + autoWord() + "\"" : "";
  }

  public final Condition given() {
    return new Condition.Given(this, true);
  }

  public final Condition absent() {
    return new Condition.Given(this, false);
  }

  @SafeVarargs
  public final Condition is(T... values) {
    List<T> any = new ArrayList<>();
    for (T value : values) {
      any.add(value);
    }
    return new Condition.Is<>(this, any);
  }

  /** Returns the key's name for someone who has that table in mind. */
  final String cited(Section from) {
    return "`" + (from.equals(table()) ? name() : path()) + "`";
  }

  /** Returns words as "`a`, `b` or `c`". */
  static String alternatives(List<String> words) {
    int last = words.size() - 1;
    return (last == 0 ? "" : "`" + String.join("`, `", words.subList(0, last)) + "` or ")
        + "`"
        + words.get(last)
        + "`";
  }

  @Override
  public final String toString() {
    return path();
  }
}
