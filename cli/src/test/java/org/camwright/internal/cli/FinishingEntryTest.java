package org.camwright.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.camwright.internal.core.math.Vec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Where stock is left to finish, the cutter never goes down on a wall, as rs274 reads the program.
 */
class FinishingEntryTest {
  @TempDir Path folder;

  /** Returns a disc of radius 24 about the shaft. */
  private static JobText disc(double cutter) {
    return MachinedJob.milled(cutter, "stock_to_leave", 0.2, "step_down", 3, "tolerance", 0.01)
        .set("cam", "support", "24");
  }

  private List<Canon.Move> descents(JobText job, double register) throws IOException {
    Path program =
        Files.writeString(
            folder.resolve("job.nc"),
            MachinedJob.of(job).machined().get(0).program().orElseThrow().text());
    return Canon.of(List.of(program), register / 25.4, folder).cuts(1, 0).stream()
        .filter(move -> move.z() < move.fromZ())
        .toList();
  }

  /** Takes the distance from a point in the waste to the nearest wall. */
  private static void keepClear(
      List<Canon.Move> descents, double cutter, ToDoubleFunction<Vec> room) {
    assertThat(descents.stream().flatMap(Canon.Move::points))
        .isNotEmpty()
        .allMatch(at -> room.applyAsDouble(at) > cutter / 2 + 0.04);
  }

  @ParameterizedTest
  @CsvSource({
    "3, 12, computer, 0",
    "3, 12, controller, 0",
    "4, 5.2, computer, 3",
    "5, 9, wear, 0",
    "6, 10.8, computer, 0"
  })
  void onADiscAndInItsBore(double cutter, double bore, String compensation, int tabs)
      throws IOException {
    JobText job =
        disc(cutter)
            .set("cam", "bore", bore)
            .set("machining", "compensation", compensation, "tabs", tabs);
    // Behind a tab the cutter must go down where it is.
    List<Canon.Move> entries =
        descents(job, compensation.equals("controller") ? cutter : 0).stream()
            .filter(move -> tabs == 0 || move.path().length() > 0 || move.fromZ() > 0)
            .toList();
    keepClear(entries, cutter, at -> Math.max(at.length() - 24, bore / 2 - at.length()));
  }

  /** Roughing has no room in a keyway of the cutter's width, so its bore is finished in passes. */
  @Test
  void inAKeyedBoreThatIsFinishedInPasses() throws IOException {
    JobText job =
        disc(4)
            .set("cam", "bore", 12)
            .set("cam.keyway", "width", 4, "depth", 1.8, "make", "relieve");
    keepClear(descents(job, 0), 4, at -> Math.max(at.length() - 24, 6 - at.length()));
  }

  /** The larger cutter leaves a skin of 1, so there is no metal to ramp in above Z-5. */
  @Test
  void theSlotOfALargerCutterIsNotRampedAgain() throws IOException {
    JobText job =
        disc(4)
            .set(
                "machining.tool[2]",
                "number",
                2,
                "type",
                "end-mill",
                "diameter",
                8,
                "spindle",
                3000,
                "feed",
                500,
                "use",
                "roughing");
    List<Canon.Move> descents = descents(job, 0);
    keepClear(descents, 4, at -> at.length() - 24);
    assertThat(descents)
        .filteredOn(move -> move.path().length() > 0)
        .isNotEmpty()
        .allMatch(move -> move.fromZ() <= -5);
    assertThat(descents.get(0).z()).isEqualTo(-5);
  }
}
