package org.camwright.internal.input.declaration;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.camwright.internal.core.units.Units;

/** A range or a default, which may depend on the job's units or on its other keys. */
public sealed interface Varying<T> {
  /** Returns the value for a job, or nothing if there is none. */
  Optional<T> in(Facts facts);

  /** Words the value for any job in those units. */
  String words(Units units, Section from, Function<T, String> shown);

  /** Returns every value that is known without a job. */
  default List<T> known() {
    return List.of();
  }

  /** Returns the value, if it is the same in every job. */
  default Optional<T> constant() {
    return Optional.empty();
  }

  static <T> Varying<T> fixed(T value) {
    return new Fixed<>(value);
  }

  static <T> Varying<T> byUnits(T inMillimetres, T inInches) {
    return new ByUnits<>(inMillimetres, inInches);
  }

  static <T> Varying<T> when(Condition condition, Varying<T> then, Varying<T> otherwise) {
    return new Either<>(condition, then, otherwise);
  }

  static <T> Varying<T> when(Condition condition, T then, T otherwise) {
    return new Either<>(condition, fixed(then), fixed(otherwise));
  }

  static Varying<Double> sameAs(Key<Double> key) {
    return new Share(key, 1, "");
  }

  static <T> Varying<T> none() {
    return settledLater("none");
  }

  /** Returns no value, with the words for what is worked out in its place, such as "the post's". */
  static <T> Varying<T> settledLater(String words) {
    return new Unsettled<>(words);
  }

  /** One value for every job. */
  record Fixed<T>(T value) implements Varying<T> {
    @Override
    public Optional<T> in(Facts facts) {
      return constant();
    }

    @Override
    public String words(Units units, Section from, Function<T, String> shown) {
      return shown.apply(value);
    }

    @Override
    public List<T> known() {
      return List.of(value);
    }

    @Override
    public Optional<T> constant() {
      return Optional.of(value);
    }
  }

  /** A value for each unit, each a round figure of its own where that is usual. */
  record ByUnits<T>(T inMillimetres, T inInches) implements Varying<T> {
    private T pick(Units units) {
      return units == Units.MM ? inMillimetres : inInches;
    }

    @Override
    public Optional<T> in(Facts facts) {
      return Optional.of(pick(facts.units()));
    }

    @Override
    public String words(Units units, Section from, Function<T, String> shown) {
      return shown.apply(pick(units));
    }

    @Override
    public List<T> known() {
      return List.of(inMillimetres, inInches);
    }
  }

  /** One value where a condition holds, and another elsewhere. */
  record Either<T>(Condition condition, Varying<T> then, Varying<T> otherwise)
      implements Varying<T> {
    @Override
    public Optional<T> in(Facts facts) {
      return (condition.holds(facts) ? then : otherwise).in(facts);
    }

    @Override
    public String words(Units units, Section from, Function<T, String> shown) {
      return then.words(units, from, shown)
          + " when "
          + condition.words(from)
          + "; otherwise "
          + otherwise.words(units, from, shown);
    }

    @Override
    public List<T> known() {
      return Stream.concat(then.known().stream(), otherwise.known().stream()).toList();
    }
  }

  /**
   * Another key's value over a divisor.
   *
   * @param fraction the words before that key's name, such as "half of "
   */
  record Share(Key<Double> key, int divisor, String fraction) implements Varying<Double> {
    public Share {
      // It is null if two classes of declarations cite each other.
      Objects.requireNonNull(key);
    }

    @Override
    public Optional<Double> in(Facts facts) {
      return facts.value(key).map(whole -> whole / divisor);
    }

    @Override
    public String words(Units units, Section from, Function<Double, String> shown) {
      return fraction + key.cited(from);
    }
  }

  /**
   * A value that is worked out from the job.
   *
   * @param known for a range, the widest that it can be
   */
  record Derived<T>(String words, Function<Facts, Optional<T>> rule, List<T> known)
      implements Varying<T> {
    @Override
    public Optional<T> in(Facts facts) {
      return rule.apply(facts);
    }

    @Override
    public String words(Units units, Section from, Function<T, String> shown) {
      return words;
    }
  }

  /** No value that the job's text could tell. */
  record Unsettled<T>(String words) implements Varying<T> {
    @Override
    public Optional<T> in(Facts facts) {
      return Optional.empty();
    }

    @Override
    public String words(Units units, Section from, Function<T, String> shown) {
      return words;
    }
  }
}
