package org.camwright.internal.input.declaration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Something that is or is not so of a job, and that can be said in words. */
public interface Condition {
  boolean holds(Facts facts);

  /**
   * Returns a clause that can follow "when", with names in backticks.
   *
   * @param from the table that the reader has in mind, whose keys need no path
   */
  String words(Section from);

  static Condition always() {
    return new All(List.of());
  }

  static Condition never() {
    return new Any(List.of());
  }

  /**
   * Returns a condition on something that is declared further on, or by a class that needs this one
   * first.
   */
  static Condition later(Supplier<Condition> condition) {
    return new Later(condition);
  }

  /**
   * Returns the conditions that must all hold for this one to, which are none if it always does.
   */
  default List<Condition> parts() {
    return List.of(this);
  }

  default boolean isAlways() {
    return parts().isEmpty();
  }

  default boolean isNever() {
    return false;
  }

  default Condition and(Condition other) {
    List<Condition> both = new ArrayList<>(parts());
    both.addAll(other.parts());
    return both.size() == 1 ? both.get(0) : new All(both);
  }

  default Condition or(Condition other) {
    return isNever() ? other : new Any(List.of(this, other));
  }

  /** Every part holds. */
  record All(List<Condition> parts) implements Condition {
    @Override
    public boolean holds(Facts facts) {
      for (Condition part : parts) {
        if (!part.holds(facts)) {
          return false;
        }
      }
      return true;
    }

    @Override
    public String words(Section from) {
      return parts.stream().map(part -> part.words(from)).collect(Collectors.joining(" and "));
    }
  }

  /** At least one of the ways holds. */
  record Any(List<Condition> ways) implements Condition {
    @Override
    public boolean holds(Facts facts) {
      for (Condition way : ways) {
        if (way.holds(facts)) {
          return true;
        }
      }
      return false;
    }

    @Override
    public boolean isNever() {
      return ways.isEmpty();
    }

    @Override
    public String words(Section from) {
      return ways.stream().map(way -> way.words(from)).collect(Collectors.joining(", or "));
    }
  }

  /** The job has a key, or lacks it. */
  record Given(Key<?> key, boolean given) implements Condition {
    @Override
    public boolean holds(Facts facts) {
      return facts.has(key) == given;
    }

    @Override
    public String words(Section from) {
      return key.cited(from) + (given ? " is given" : " is not given");
    }
  }

  /** The job has a table, or lacks it. */
  record Present(Section table, boolean present) implements Condition {
    @Override
    public boolean holds(Facts facts) {
      return facts.has(table) == present;
    }

    @Override
    public String words(Section from) {
      return (present ? "the job has `" : "the job has no `") + table.heading() + "`";
    }
  }

  /** A key has one of some values, as the job gives it or by default. */
  record Is<T>(Key<T> key, List<T> values) implements Condition {
    @Override
    public boolean holds(Facts facts) {
      Optional<T> value = facts.value(key);
      return value.isPresent() && values.contains(value.get());
    }

    /** Returns the values as they are typed. */
    public List<String> typed() {
      return values.stream().map(key::show).toList();
    }

    @Override
    public String words(Section from) {
      return key.cited(from) + " is " + Key.alternatives(typed());
    }
  }

  /** A condition that is made only when it is asked. */
  record Later(Supplier<Condition> condition) implements Condition {
    @Override
    public boolean holds(Facts facts) {
      return condition.get().holds(facts);
    }

    @Override
    public String words(Section from) {
      return condition.get().words(from);
    }
  }
}
