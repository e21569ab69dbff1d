package org.camwright.internal.gcode.judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.machining.Stock;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.gcode.SmallJob;
import org.camwright.internal.gcode.path.Remnant;
import org.junit.jupiter.api.Test;

/** A disc of radius 20 in its stock. The cutter and its leads need 12.8 round it. */
class StockCheckTest {
  private final SmallJob job = new SmallJob();

  private Optional<String> frame(long pieces) {
    return StockCheck.frame(job.part(), new Remnant(false, pieces), job.machining(), job.setting())
        .map(Check::message);
  }

  @Test
  void aPartThatSticksOutIsOfferedStockInWholeMillimetres() {
    job.stock(new Stock.Rectangle(new Box(-40, -25, 18.5, 25)));
    Check misfit = StockCheck.misfit(job.part(), job.machining(), job.setting()).orElseThrow();
    assertThat(misfit.message())
        .contains("by 1.50 mm at (20, 0)")
        .endsWith("set stock = [[-40, -33], [33, 33]]");
    assertThat(frame(1)).isEmpty();
  }

  @Test
  void whatIsLeftOfAnOpenFrameIsCounted() {
    job.stock(new Stock.Bar(Vec.ORIGIN, 50));
    assertThat(frame(1).orElseThrow())
        .contains("an open piece of it: hold")
        .endsWith("set stock_diameter = 66");
    job.tabs(3);
    assertThat(frame(4).orElseThrow()).contains("4 pieces of it, which a tab may miss");
  }
}
