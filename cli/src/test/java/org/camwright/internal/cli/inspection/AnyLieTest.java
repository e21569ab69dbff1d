package org.camwright.internal.cli.inspection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.camwright.internal.cli.pipeline.JobSource;
import org.camwright.internal.cli.pipeline.Pipeline;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.Progress;
import org.camwright.internal.core.mechanism.inspection.Alignment;
import org.camwright.internal.core.mechanism.inspection.Inspection;
import org.camwright.internal.core.mechanism.inspection.Nominal;
import org.camwright.internal.core.mechanism.inspection.Scan;
import org.camwright.internal.core.report.Study;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.TextFile;

/** The fit finds a random cam again, however it lay and in whatever order it was probed. */
class AnyLieTest {
  @Property(seed = "15", tries = 12)
  void aCamIsFoundWhereItLay(@ForAll long seed) throws BadInput {
    Random random = new Random(seed);
    double second = 0.5 + 2 * random.nextDouble();
    double third = 0.5 + random.nextDouble();
    String job =
        Bench.job(
            "type = 'support'\nsupport = '30 + "
                + second
                + "*cos(2*t) + "
                + third
                + "*sin(3*t + 1)'");
    Study study =
        Pipeline.design(
                JobSource.of(TextFile.of("cam.toml", job), Path.of("cam.toml")).job(),
                Progress.SILENT)
            .studies()
            .get(0);
    double probe = 3 * random.nextDouble();
    double degrees = 358 * random.nextDouble() - 179;
    Vec shift = Vec.polar(200 * Math.pow(random.nextDouble(), 3), 7 * random.nextDouble());
    List<Vec> points =
        new ArrayList<>(
            Bench.moved(
                Bench.outline(
                    24 + random.nextInt(200),
                    t -> 30 + probe + second * Math.cos(2 * t) + third * Math.sin(3 * t + 1)),
                degrees,
                shift.x(),
                shift.y()));
    Collections.shuffle(points, random);
    Inspection found =
        Inspection.of(
            Scan.of(Nominal.of(study.parts().get(0), study.cam().orElseThrow()), points, probe),
            Alignment.BEST,
            OptionalDouble.of(0.01));
    assertThat(Math.toDegrees(found.lie().turn())).isCloseTo(degrees, within(1e-5));
    assertThat(found.lie().pose().shift().distance(shift)).isLessThan(1e-6);
    assertThat(found.conformance()).isEqualTo(Inspection.Conformance.PASS);
  }
}
