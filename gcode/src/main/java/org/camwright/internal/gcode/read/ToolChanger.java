package org.camwright.internal.gcode.read;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.camwright.internal.core.machining.Compensation;
import org.camwright.internal.core.machining.Controller;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.units.Units;

/**
 * Which tool is in the spindle, how large it is, and whether its length is applied.
 *
 * <p>A size comes from the job's tool of that number, or else from the comments. A tool that
 * neither describes is the job's cutter if it is the only one that cuts.
 */
final class ToolChanger {
  /**
   * A comment gives a size to two or three places, so sizes within this share, or within a last
   * decimal, are the same.
   */
  private static final double SAME_SIZE = 0.002;

  /** Starts the key of a tool that only a comment describes, with no number. */
  private static final String UNNUMBERED = "?";

  private final Machining machining;
  private final Controller controller;
  private final Units job;
  private final Modes modes;
  private final Faults faults;
  private final Bit own;

  private final Map<String, ToolNote> notes = new LinkedHashMap<>();
  private final Map<String, Bit> used = new HashMap<>();
  private final Map<String, Block> neverLoaded = new LinkedHashMap<>();
  private final Set<String> everLoaded = new HashSet<>();

  /** The last comment that described a tool without its number, until a cut. */
  private Optional<ToolNote> loose = Optional.empty();

  /** The refusal that is due if a second tool cuts, since the first was only assumed. */
  private Optional<UnreadableProgram> assumed = Optional.empty();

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

  /**
   * The last D word, which picks the cutter's radius from the controller's table; negative if there
   * was none.
   */
  private double register = -1;

  ToolChanger(Machining machining, Units job, Modes modes, Faults faults) {
    this.machining = machining;
    this.controller = machining.dialect().controller();
    this.job = job;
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
    boolean again = note.tool().filter(notes::containsKey).isPresent();
    note.tool()
        .ifPresentOrElse(tool -> notes.putIfAbsent(tool, note), () -> loose = Optional.of(note));
    boolean another =
        bit.filter(present -> !isSameSize(present, note.bit("", modes.units, job))).isPresent();
    if (!hasTable() && (another || (again && !isSelected()))) {
      announced = Optional.of(note.tool().orElse(UNNUMBERED + block.line()));
    }
  }

  private void load() {
    announced = Optional.empty();
    boolean another = !selected.equals(loaded);
    if (hasTable() && controller != Controller.SIEMENS && (another || !lengthApplied)) {
      lengthFault =
          Optional.of(
              "moves in Z after a tool change with no tool length, so the depth is out by that length: add G43 and the tool's H");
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
    lengthFault.ifPresent(clause -> faults.fail(block, clause));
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
    loose = Optional.empty();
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
    String tool =
        !loaded.isEmpty()
            ? loaded
            : isSelected() ? selected : notes.keySet().stream().findFirst().orElse("");
    if (used.containsKey(tool) && loose.isEmpty()) {
      return used.get(tool);
    }
    String name = tool.isEmpty() || tool.startsWith(UNNUMBERED) ? "the tool" : "T" + tool;
    Optional<Bit> noted =
        Optional.ofNullable(notes.get(tool))
            .or(() -> loose)
            .or(
                () ->
                    tool.startsWith("\"") ? ToolNote.in(tool.replace('"', ' ')) : Optional.empty())
            .map(note -> note.bit(name, modes.units, job));
    Optional<Bit> known = listed(tool, noted, block).or(() -> noted.map(this::asListed));
    if (assumed.isPresent() && !used.containsKey(tool)) {
      throw assumed.get();
    }
    if (known.isEmpty()) {
      UnreadableProgram unknown =
          block.fault(
              "the size of "
                  + name
                  + " is not known, and it is not the only tool. Add a [[machining.tool]] with its number, type and diameter, or give the job's own cutter its number");
      if (!used.isEmpty()) {
        throw unknown;
      }
      assumed = Optional.of(unknown);
    }
    used.put(tool, known.orElse(own));
    return known.orElse(own);
  }

  /**
   * Returns the job's tool of a number, unless the comments show that the program numbers its tools
   * another way.
   */
  private Optional<Bit> listed(String tool, Optional<Bit> noted, Block block) {
    Optional<Bit> listed =
        jobsTools()
            .filter(
                each ->
                    each.name().equals("T" + tool)
                        || (tool.isEmpty() && used.isEmpty() && each.equals(own)))
            .findFirst();
    if (listed.isEmpty() || noted.isEmpty() || isSameSize(listed.get(), noted.get())) {
      return listed.map(
          each ->
              noted
                  .filter(
                      note ->
                          note.kind() == Bit.Kind.MILL
                              && each.kind() == Bit.Kind.MILL
                              && note.nose() > 0)
                  .orElse(each));
    }
    if (tool.isEmpty()
        ? !asListed(noted.get()).equals(noted.get())
        : notes.values().stream()
            .anyMatch(note -> isSameSize(note.bit("", modes.units, job), listed.get()))) {
      return Optional.empty();
    }
    faults.warn(
        block,
        "cuts with "
            + noted.get().name()
            + ", which is "
            + job.length(2 * noted.get().radius())
            + " wide by the program's comment, but was measured at the job's "
            + job.length(2 * listed.get().radius())
            + ": see which is in the machine");
    return listed;
  }

  /**
   * Returns the job's tool of the same shape and size, whose feeds then apply; or else the tool
   * itself.
   */
  private Bit asListed(Bit noted) {
    return jobsTools()
        .filter(
            each ->
                each.kind() == noted.kind()
                    && isSameSize(each, noted)
                    && (each.nose() > 0) == (noted.nose() > 0))
        .findFirst()
        .orElse(noted);
  }

  private Stream<Bit> jobsTools() {
    return machining.machine().mill().stream().flatMap(mill -> mill.tools().stream()).map(Bit::of);
  }

  private boolean isSameSize(Bit one, Bit other) {
    return Math.abs(one.radius() - other.radius())
        <= Math.max(SAME_SIZE * one.radius(), Math.pow(10, -job.decimals()));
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
      faults.warn(
          block, "takes the radius from a D that is not the tool's own number: check D against T");
    }
    return register == 0 || machining.machine().compensation() == Compensation.WEAR
        ? 0
        : side * cutting(block).radius();
  }

  void checkEnd() {
    if (changed) {
      neverLoaded.forEach(
          (tool, block) ->
              faults.warn(
                  block,
                  "selects T" + tool + ", which no M6 ever loads: add the M6, or take the T out"));
    }
  }
}
