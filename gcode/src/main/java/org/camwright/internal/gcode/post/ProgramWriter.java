package org.camwright.internal.gcode.post;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.camwright.internal.core.machining.Cutter;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.machining.Mill;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.gcode.path.Operation;
import org.camwright.internal.gcode.path.Unplannable;

/**
 * Writes operations as a program in a controller's dialect.
 *
 * <p>Where the machine is homed, Z goes home before every tool change, stop and end, and comes down
 * again only after X and Y are given. Elsewhere Z goes to the safe height first. The spindle stands
 * whenever the operator's hands may be near it.
 */
public final class ProgramWriter {
  private final Post post;
  private final Machining machining;
  private final Notation notation;
  private final Blocks blocks;
  private final MoveWriter moves;
  private final boolean homes;
  private Optional<Cutter> loaded = Optional.empty();
  private boolean spinning;

  private ProgramWriter(Notation notation) {
    this.post = notation.post();
    this.machining = notation.machining();
    this.notation = notation;
    this.blocks = new Blocks(post, machining.dialect().lineNumbers());
    this.moves = new MoveWriter(blocks, notation);
    this.homes = machining.dialect().homes() && !post.home().isEmpty();
  }

  /**
   * Returns the operations of each file: all in one, or a file for each tool in turn if the
   * controller cannot change tools.
   */
  public static List<List<Operation>> files(List<Operation> operations, Machining.Dialect dialect) {
    if (!Post.of(dialect.controller()).toolChange().isEmpty()) {
      return List.of(operations);
    }
    List<List<Operation>> files = new ArrayList<>();
    for (int i = 0; i < operations.size(); i++) {
      if (i == 0 || !operations.get(i).tool().equals(operations.get(i - 1).tool())) {
        files.add(new ArrayList<>());
      }
      files.get(files.size() - 1).add(operations.get(i));
    }
    return files;
  }

  /**
   * Returns one file's text.
   *
   * @param remarks the opening comments, each of which starts with our own words
   */
  public static String write(List<Operation> operations, List<String> remarks, Notation notation)
      throws Unplannable {
    ProgramWriter writer = new ProgramWriter(notation);
    OwnLines.check(writer.post, notation.machining().dialect());
    writer.open(remarks);
    Optional<Mill> mill = notation.machining().machine().mill();
    if (mill.isPresent()) {
      writer.milling(operations, mill.get().passes().safeHeight());
    } else {
      writer.burning(operations);
    }
    writer.post.closing().forEach(writer.blocks::add);
    return writer.blocks.text();
  }

  private void open(List<String> remarks) {
    Machining.Dialect dialect = machining.dialect();
    String number = String.valueOf(10_000 + dialect.programNumber()).substring(1);
    String blend =
        Blocks.pointed(notation.precision().tolerance() * notation.precision().scale() / 10, 7);
    post.opening().forEach(line -> blocks.bare(line.replace("{program}", number)));
    remarks.forEach(blocks::comment);
    dialect.header().forEach(blocks::add);
    blocks.add(post.units(notation.units()) == Units.MM ? post.millimetres() : post.inches());
    post.modes().forEach(line -> blocks.add(line.replace("{blend}", blend)));
  }

  private void selectWorkOffset() {
    OptionalInt chosen = machining.dialect().workOffset();
    if (post.has(Post.Trait.WORK_OFFSETS) || chosen.isPresent()) {
      blocks.add("G" + chosen.orElse(54));
    }
  }

  /** The beam is put out first, in case an earlier program was broken off with it on. */
  private void burning(List<Operation> operations) {
    selectWorkOffset();
    blocks.add("M5");
    operations.forEach(this::run);
    machining.dialect().footer().forEach(blocks::add);
  }

  private void milling(List<Operation> operations, double safeHeight) {
    for (Operation operation : operations) {
      if (!loaded.equals(Optional.of(operation.tool()))) {
        load(operation.tool(), safeHeight);
      }
      operation.stop().ifPresent(stop -> stop(stop, safeHeight));
      if (!spinning) {
        moves.power(true);
        spinning = true;
      }
      run(operation);
    }
    end(safeHeight);
  }

  /**
   * Going home may cancel the tool's length, so a footer that gives a height of its own comes
   * before that.
   */
  private void end(double safeHeight) {
    List<String> footer = machining.dialect().footer();
    if (homes && OwnLines.givesAHeight(footer)) {
      stopSpindle();
      footer.forEach(blocks::add);
      blocks.add("G90");
      park(safeHeight);
    } else {
      park(safeHeight);
      footer.forEach(blocks::add);
    }
  }

  private void stopSpindle() {
    if (spinning) {
      moves.power(false);
      spinning = false;
    }
  }

  private void run(Operation operation) {
    blocks.comment(operation.title());
    operation.steps().forEach(step -> step.takenBy(moves));
  }

  private void park(double safeHeight) {
    stopSpindle();
    if (homes) {
      moves.home(safeHeight);
    }
  }

  /** The work offset is selected again, since a machine's own tool change may leave another. */
  private void load(Cutter tool, double safeHeight) {
    park(safeHeight);
    post.toolChange()
        .forEach(line -> blocks.add(line.replace("{tool}", String.valueOf(tool.number()))));
    loaded = Optional.of(tool);
    moves.use(tool);
    selectWorkOffset();
    if (!homes) {
      moves.comeTo(safeHeight);
    }
  }

  /** The height is given again afterwards, since the operator may have moved the machine. */
  private void stop(Operation.Stop stop, double safeHeight) {
    moves.over(stop.place());
    park(safeHeight);
    blocks.comment(stop.request());
    blocks.add("M0");
    if (!homes) {
      moves.comeTo(safeHeight);
    }
  }
}
