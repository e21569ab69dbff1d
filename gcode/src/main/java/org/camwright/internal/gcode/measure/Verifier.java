package org.camwright.internal.gcode.measure;

import java.util.ArrayList;
import java.util.Comparator;
import org.camwright.internal.core.machining.Cut;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.gcode.read.Interpreter;
import java.util.List;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.gcode.read.Program;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.gcode.read.Source;
import org.camwright.internal.core.machining.Stock;
import org.camwright.internal.gcode.read.UnreadableProgram;
/** Measures a program's text against a part, on a model of the controller and of the stock as it is cut. */
public final class Verifier {
  private final Part part;
  private final Machining machining;
  private final Setting setting;
  private final Program program;
  private final Stock stock;
  private final Verdicts verdicts;

  /** The piece of stock that comes out worst, where the program cuts under several work offsets. */
  private final Measurement measured;

  private Verifier(Program program, Part part, Machining machining, Setting setting, Findings findings) {
    this.part = part;
    this.machining = machining;
    this.setting = setting;
    this.program = program;
    this.stock = machining.stock(part, setting.units());
    this.verdicts = new Verdicts(part, machining, setting, program.lines(), findings);
    this.measured = program.copies().stream().map(moves -> Survey.of(moves, part, machining, setting)).max(Comparator.comparingDouble(Measurement::error)).orElseThrow();
  }

  /** Adds the results and checks of a part that one file cuts, and returns what is needed to draw the cut. */
  public static Cut verify(String text, Part part, Machining machining, Setting setting, Findings findings) throws UnreadableProgram {
    return verify(List.of(new Source("", text)), part, machining, setting, findings);
  }

  /** Does the same for a part that several files cut in turn. Where there is no M6, a file names its tool by a T word or a comment. */
  public static Cut verify(List<Source> files, Part part, Machining machining, Setting setting, Findings findings) throws UnreadableProgram {
    return new Verifier(Interpreter.read(files, machining, Survey.thickness(part), setting), part, machining, setting, findings).report();
  }

  private Cut report() {
    verdicts.shape(measured);
    verdicts.collisions(Collisions.of(measured.moves(), stock, Survey.thickness(part), machining, setting));
    machining.machine().mill().ifPresent(mill -> verdicts.depth(mill, measured, stock));
    Cut.Totals totals = verdicts.totals(program, measured);
    verdicts.faults(program.faults());
    List<Cut.Travel> travel = new ArrayList<>();
    measured.surface().strokes().forEach(stroke -> travel.add(new Cut.Travel(stroke.path(), false)));
    measured.moves().stream().filter(move -> move.rapid() && move.path().length() > 0).forEach(move -> travel.add(new Cut.Travel(move.path(), true)));
    List<FaceSurvey> surveys = measured.surveys();
    return new Cut(travel, () -> surveys.stream().map(FaceSurvey::deviations).toList(), totals);
  }
}
