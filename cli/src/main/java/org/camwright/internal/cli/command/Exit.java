package org.camwright.internal.cli.command;

import java.io.IOException;
import java.io.PrintWriter;
import org.camwright.internal.core.job.Analysis;
import org.camwright.internal.input.text.BadInput;

/** The exit statuses. When several jobs are built, the highest is given. */
final class Exit {
  static final int HOLDS = 0;
  static final int CHECK_FAILS = 1;
  static final int BAD_INPUT = 2;
  static final int OTHER = 3;

  private Exit() {}

  static int of(Analysis analysis) {
    return analysis.passed() ? HOLDS : CHECK_FAILS;
  }

  /** Tells a fault without a stack trace, and returns its status. */
  static int explain(Throwable fault, PrintWriter err) {
    if (fault instanceof BadInput input) {
      input.problems().forEach(problem -> err.println(problem.describe()));
      return BAD_INPUT;
    }
    if (fault instanceof IOException) {
      err.println("camwright: " + fault.getMessage());
    } else if (fault instanceof OutOfMemoryError) {
      err.println("camwright: out of memory. Give Java more, as with CAMWRIGHT_OPTS=-Xmx2g");
    } else {
      err.println(
          "camwright: internal error: "
              + fault
              + ". Please report it, with the job file. CAMWRIGHT_OPTS=-Dcamwright.trace=true shows where it arose");
      if (Boolean.getBoolean("camwright.trace")) {
        fault.printStackTrace(err);
      }
    }
    return OTHER;
  }
}
