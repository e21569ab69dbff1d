package org.camwright.internal.gcode.read;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.camwright.internal.core.machining.Compensation;
import org.camwright.internal.core.machining.Controller;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.units.Units;

/** Which tool is in the spindle, and whether its length and its radius are applied. */
final class ToolChanger {

  private static final String NO_LENGTH =
      "moves in Z after a tool change with no tool length, so the depth is out by that length: add G43 and the tool's H";

  private final Machining machining;
  private final Controller controller;
  private final ToolSizes sizes;
  private final Modes modes;
  private final Faults faults;
  private final Bit own;

  private final Map<String, Block> neverLoaded = new LinkedHashMap<>();
  private final Set<String> everLoaded = new HashSet<>();

  /** A number, or a name in quotes; empty if the program has given none. */
  private String selected = "";

  private String loaded = "";
  private boolean changed;

  /** The tool that a comment has named since the last cut, where no M6 is needed to load it. */
  private Optional<String> announced = Optional.empty();

  /**
   * Whether the program has waited for the operator since the last cut, and whether Z0 has been set
   * again.
   */
  private boolean paused;

  private boolean zeroed;

  /** The tool that made the last cut. */
  private Optional<Bit> last = Optional.empty();

  private Optional<Bit> bit = Optional.empty();

  /** What is wrong with moving in Z now. */
  private Optional<String> lengthFault = Optional.empty();

  private boolean lengthApplied;
  private boolean usesLengths;

  /**
   * The first move in Z with no length, where that is right if the file's one tool is zeroed by
   * hand.
   */
  private Optional<Block> zeroedByHand = Optional.empty();

  /**
   * The last D word, which picks the cutter's radius from the controller's table; negative if there
   * was none.
   */
  private double register = -1;

  ToolChanger(Machining machining, Units job, Modes modes, Faults faults) {
    this.machining = machining;
    this.controller = machining.dialect().controller();
    this.sizes = new ToolSizes(machining, job, modes, faults);
    this.modes = modes;
    this.faults = faults;
    this.own = Bit.of(machining.machine());
  }

  /** Returns whether the controller changes tools and keeps their lengths. */
  boolean hasTable() {
    return controller != Controller.GRBL && controller != Controller.MARLIN;
  }

  /** Returns whether a changer has put in a tool that has not cut yet. */
  boolean isFromChanger() {
    return changed && hasTable() && bit.isEmpty();
  }

  /** Returns whether the controller has a table, but commonly runs a machine with no changer. */
  boolean isOftenChangedByHand() {
    return controller == Controller.MACH3 || controller == Controller.LINUXCNC;
  }

  boolean hasLength() {
    return lengthApplied;
  }

  boolean hasRegister() {
    return register >= 0;
  }

  private boolean isSelected() {
    return !selected.isEmpty();
  }

  /** Applies a block, and returns whether it changes the tool. */
  boolean apply(Block block) {
    register =
        block.has('D') && !block.has("G41.1") && !block.has("G42.1") ? block.value('D') : register;
    if (block.has('T') || block.toolName.isPresent()) {
      selected =
          block
              .toolName
              .map(name -> '"' + name + '"')
              .orElseGet(() -> Decimals.trimmed(block.value('T'), 0));
      if (!everLoaded.contains(selected) && !selected.equals("0")) {
        neverLoaded.putIfAbsent(selected, block);
      }
    }
    if (machining.machine().mill().isEmpty()) {
      neverLoaded.clear();
      return false;
    }
    // With no changer, a T word can only tell the operator what to put in.
    boolean changes = block.has("M6") || (!hasTable() && !selected.equals(loaded));
    if (changes) {
      load();
    }
    paused |= block.has("M0") || block.has("M6");
    for (String comment : block.comments) {
      ToolNote.in(comment).ifPresent(note -> note(note, block));
    }
    applyLength(block);
    return changes;
  }

  /** Where there is no changer, a comment may be the only sign of another tool. */
  private void note(ToolNote note, Block block) {
    boolean again = sizes.keep(note);
    boolean another = bit.filter(present -> !sizes.describes(note, present)).isPresent();
    if (!hasTable() && (another || (again && !isSelected()))) {
      announced = Optional.of(note.tool().orElse(ToolSizes.UNNUMBERED + block.line()));
    }
  }

  private void load() {
    announced = Optional.empty();
    boolean another = !selected.equals(loaded);
    if (hasTable() && controller != Controller.SIEMENS && (another || !lengthApplied)) {
      lengthFault = Optional.of(NO_LENGTH);
    } else {
      lengthFault = Optional.empty();
    }
    register = controller == Controller.SIEMENS ? -1 : register;
    loaded = selected;
    changed = true;
    bit = Optional.empty();
    everLoaded.add(loaded);
    neverLoaded.remove(loaded);
  }

  private void applyLength(Block block) {
    if (block.has("G43.1") && block.value('Z') != 0 && bit.isPresent()) {
      faults.fail(
          block,
          "changes the length of a tool that has already cut, so the depth is not as measured: take the G43.1 out");
    }
    if (block.has("G43") || block.has("G43.1")) {
      lengthApplied = true;
      usesLengths = true;
      String named = Decimals.trimmed(block.value('H'), 0);
      boolean wrong =
          block.has('H')
              && (named.equals("0") || (changed && isSelected() && !named.equals(loaded)));
      lengthFault =
          wrong
              ? Optional.of(
                  "moves in Z with the length H"
                      + named
                      + ", which is not that of the tool in the spindle: check H against T")
              : Optional.empty();
    } else if (block.has("G49") && lengthApplied) {
      lengthApplied = false;
      lengthFault = Optional.of("moves in Z after G49 has cancelled the tool's length: add G43");
    } else if (controller == Controller.SIEMENS && block.has('D')) {
      if (register > 1) {
        faults.warn(
            block,
            "takes the length and the radius of another cutting edge than the tool's first: see that it is set, or use D1");
      }
      lengthFault =
          register == 0
              ? Optional.of("moves in Z after D0 has cancelled the tool's length: add D1")
              : Optional.empty();
    }
  }

  /** The tool has been touched off, which stands for its length. */
  void touchedOff() {
    zeroed = true;
    lengthFault = Optional.empty();
  }

  /** Judges a move to a height in the program's coordinates. */
  void checkLength(Block block) {
    if (isOftenChangedByHand() && lengthFault.equals(Optional.of(NO_LENGTH))) {
      zeroedByHand = zeroedByHand.or(() -> Optional.of(block));
    } else {
      lengthFault.ifPresent(clause -> faults.fail(block, clause));
    }
  }

  /** Returns the tool for a move in the air, where its size does not matter. */
  Bit inAir() {
    return bit.orElse(own);
  }

  /** Returns the tool for a move whose effect depends on its size. */
  Bit cutting(Block block) throws UnreadableProgram {
    if (announced.isPresent()) {
      loaded = announced.get();
      selected = loaded;
      bit = Optional.empty();
      announced = Optional.empty();
    }
    if (bit.isEmpty()) {
      bit = Optional.of(machining.machine().mill().isPresent() ? identify(block) : own);
      if (!hasTable() && last.isPresent() && !last.equals(bit)) {
        checkChangeByHand(block);
      }
    }
    last = bit;
    sizes.noteCut();
    paused = false;
    zeroed = false;
    return bit.get();
  }

  private void checkChangeByHand(Block block) {
    if (!paused) {
      faults.fail(
          block,
          "cuts with another tool, but nothing has stopped the program to change it: post one file a tool");
    } else if (!zeroed) {
      faults.warn(
          block,
          "cuts with another tool, and "
              + controller.label()
              + " keeps no tool lengths: set Z0 again for it, or post one file a tool");
    }
  }

  private Bit identify(Block block) throws UnreadableProgram {
    if (!changed && hasTable()) {
      faults.warn(
          block,
          "cuts with whatever is in the spindle, since no M6 has loaded a tool: add the tool's T and M6");
      neverLoaded.remove(selected);
    }
    return sizes.of(
        !loaded.isEmpty() ? loaded : isSelected() ? selected : sizes.firstNoted(), block);
  }

  /** Returns how far to the left of the path the G41 or G42 of a block keeps the cutter. */
  double offset(Block block) throws UnreadableProgram {
    double side = modes.compensation.startsWith("G41") ? 1 : -1;
    if (modes.compensation.endsWith(".1")) {
      return side * modes.length(block, 'D') / 2;
    }
    if (controller == Controller.MACH3 && block.has('P')) {
      return side * modes.length(block, 'P');
    }
    if (register > 0
        && changed
        && controller != Controller.SIEMENS
        && !Decimals.trimmed(register, 0).equals(loaded)) {
      String other = "T" + Decimals.trimmed(register, 0);
      if (machining.machine().compensation() != Compensation.WEAR
          && sizes.isAnotherSize(other, cutting(block))) {
        faults.fail(
            block,
            "takes the radius from the D of the job's "
                + other
                + ", which is not the tool in the spindle: check D against T");
      } else {
        faults.warn(
            block,
            "takes the radius from a D that is not the tool's own number: check D against T");
      }
    }
    return register == 0 || machining.machine().compensation() == Compensation.WEAR
        ? 0
        : side * cutting(block).radius();
  }

  void checkEnd() {
    if (usesLengths || everLoaded.size() > 1) {
      zeroedByHand.ifPresent(block -> faults.fail(block, NO_LENGTH));
    } else {
      zeroedByHand.ifPresent(
          block ->
              faults.warn(
                  block,
                  "moves in Z with no tool length, which is right only if Z0 was set with this tool in the spindle: set it so, or add G43 and the tool's H"));
    }
    if (changed) {
      neverLoaded.forEach(
          (tool, block) ->
              faults.warn(
                  block,
                  "selects T" + tool + ", which no M6 ever loads: add the M6, or take the T out"));
    }
  }
}
