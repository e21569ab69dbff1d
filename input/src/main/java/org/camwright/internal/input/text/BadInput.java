package org.camwright.internal.input.text;

import java.util.List;
import java.util.stream.Collectors;

/** Input that cannot be used, with every fault that was found in it. */
public final class BadInput extends Exception {
  private static final long serialVersionUID = 1;

  private final transient List<Problem> problems;

  public BadInput(List<Problem> problems) {
    super(problems.stream().map(Problem::describe).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  public BadInput(String file, int line, String message) {
    this(List.of(new Problem(file, line, "", message)));
  }

  public List<Problem> problems() {
    return problems;
  }

  /** Returns the fault of an outline's file that a key in the job would settle. */
  public static BadInput unsettled(String file, int line, String message) {
    return new BadInput(List.of(new Problem(Problem.Kind.UNSETTLED, file, line, "", message)));
  }
}
