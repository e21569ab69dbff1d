package org.camwright.internal.core.job;

import org.camwright.internal.core.report.Alteration;

/** A variant of a job, which is analysed to stand beside it and is never made. */
public record Alternative(Alteration alteration, Job job) {
  /** What the job itself is called beside them. */
  public static final String OWN = "This job";
}
