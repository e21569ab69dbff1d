package org.camwright.internal.core.report;

import java.util.List;
import org.camwright.internal.core.units.Status;

/**
 * One of the designs in a comparison, with its checks.
 *
 * @param number its place among the job's variants, from 1; or 0 for the job itself
 */
public record VariantVerdict(int number, Alteration alteration, List<Check> checks) {
  public List<Check> with(Status status) {
    return checks.stream().filter(check -> check.status() == status).toList();
  }

  public boolean fails() {
    return checks.stream().anyMatch(Check::failed);
  }
}
