package org.camwright.internal.cli.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.camwright.internal.core.job.Alternative;
import org.camwright.internal.core.job.Analysis;
import org.camwright.internal.core.job.DrawingChecks;
import org.camwright.internal.core.job.Job;
import org.camwright.internal.core.mechanism.Progress;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.report.Alteration;
import org.camwright.internal.core.report.Machined;
import org.camwright.internal.core.report.Study;
import org.camwright.internal.core.report.VariantVerdict;
import org.camwright.internal.core.report.compare.ComparisonStudy;
import org.camwright.internal.core.report.compare.Design;
import org.camwright.internal.gcode.Workshop;

/**
 * Analyses a job: its mechanism first, and then the machining of each part, measured from the
 * program's text.
 */
public final class Pipeline {
  private Pipeline() {}

  /** Takes whether programs are wanted even for a job that fails, in which case they are marked. */
  public static Analysis analyse(Job job, boolean force, Progress progress) {
    return machined(design(job, progress), force);
  }

  /** Returns the analysis of the mechanism, beside its variants if it has any. */
  public static Analysis design(Job job, Progress progress) {
    Analysis own = alone(job, progress);
    if (job.alternatives().isEmpty()) {
      return own;
    }
    List<Design> designs = new ArrayList<>();
    designs.add(compared(0, Alteration.described(Alternative.OWN, ""), own));
    for (Alternative other : job.alternatives()) {
      Analysis found = fitted(alone(other.job(), progress));
      designs.add(compared(designs.size(), other.alteration(), found));
    }
    List<Study> studies = new ArrayList<>(own.studies());
    studies.add(ComparisonStudy.of(designs, job.units()));
    return new Analysis(job, studies, List.of());
  }

  private static Design compared(int number, Alteration alteration, Analysis found) {
    return new Design(new VariantVerdict(number, alteration, found.checks()), found.studies());
  }

  /** Returns the analysis of the job's own mechanism alone. */
  public static Analysis alone(Job job, Progress progress) {
    Setting setting =
        job.machining()
            .map(
                machining ->
                    job.setting().cutting(part -> new Workshop(job, machining, part).fits()))
            .orElse(job.setting());
    return new Analysis(
        job, DrawingChecks.addedTo(job.mechanism().study(setting, progress), job), List.of());
  }

  /**
   * Adds to a design whether the cutter fits each part, which is all that machining can add to a
   * failure.
   */
  public static Analysis fitted(Analysis design) {
    return with(design, Workshop::fitOnly);
  }

  public static Analysis machined(Analysis design, boolean force) {
    Analysis analysis =
        design.passed() ? with(design, shop -> shop.machine(false)) : fitted(design);
    return force && !analysis.passed() ? with(design, shop -> shop.machine(true)) : analysis;
  }

  private static Analysis with(Analysis design, Function<Workshop, Machined> work) {
    Job job = design.job();
    List<Machined> machined = new ArrayList<>();
    job.machining()
        .ifPresent(
            machining ->
                Workshop.of(job, machining, design.parts())
                    .forEach(shop -> machined.add(work.apply(shop))));
    return new Analysis(job, design.studies(), machined);
  }
}
