package org.camwright.internal.core.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.camwright.internal.core.Examples;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.envelope.Closure;
import org.camwright.internal.core.mechanism.envelope.MotionCam;
import org.camwright.internal.core.mechanism.envelope.Size;
import org.camwright.internal.core.mechanism.follower.Follower;
import org.camwright.internal.core.mechanism.follower.Mount;
import org.camwright.internal.core.mechanism.motion.Law;
import org.camwright.internal.core.part.PartId;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.CheckId;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.report.Study;
import org.camwright.internal.core.report.envelope.MotionCamStudy;
import org.camwright.internal.core.units.Status;
import org.junit.jupiter.api.Test;

/** What a drawing takes from the findings of a job. */
class AnalysisTest {
  @Test
  void onlyTheFailedChecksOfAPartMarkIt() {
    Findings findings = new Findings("");
    Check failed = Check.of(CheckId.UNDERCUT, Status.FAIL, "");
    findings.check(failed.about(PartId.CAM).marking(new Vec(3, 4)));
    findings.check(failed.about(PartId.CAM));
    findings.check(failed.about(PartId.YOKE).marking(new Vec(5, 6)));
    findings.check(
        Check.of(CheckId.UNDERCUT, Status.WARN, "").about(PartId.CAM).marking(new Vec(7, 8)));
    MotionCam design =
        new MotionCam(
            Examples.program(Law.HARMONIC, 90, 20),
            new Size(OptionalDouble.of(40), false),
            new Closure.Single(),
            Follower.plain(new Mount.SlidingFace(0, 1), false),
            Examples.BLANK,
            List.of());
    Job job =
        new Job(
            "cam", Examples.SETTING, new MotionCamStudy(design), Optional.empty(), Paperwork.PLAIN);
    Analysis analysis = new Analysis(job, List.of(Study.unworkable("Cam", findings)), List.of());
    assertThat(analysis.faults(PartId.CAM)).containsExactly(new Vec(3, 4));
    assertThat(analysis.faults(PartId.YOKE)).containsExactly(new Vec(5, 6));
  }
}
