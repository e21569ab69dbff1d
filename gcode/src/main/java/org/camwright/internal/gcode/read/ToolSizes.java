package org.camwright.internal.gcode.read;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.units.Units;

/**
 * The size of each tool of a program. It comes from the job's tool of that number, or else from the
 * comments. A tool that neither describes is the job's cutter if it is the only one that cuts.
 */
final class ToolSizes {
  /**
   * A comment gives a size to two or three places, so sizes within this share, or within a last
   * decimal, are the same.
   */
  private static final double SAME_SIZE = 0.002;

  /** Starts the key of a tool that only a comment describes, with no number. */
  static final String UNNUMBERED = "?";

  private final Map<String, ToolNote> notes = new LinkedHashMap<>();
  private final Map<String, Bit> used = new HashMap<>();

  /** The last comment that described a tool without its number, until a cut. */
  private Optional<ToolNote> loose = Optional.empty();

  /** The refusal that is due if a second tool cuts, since the first was only assumed. */
  private Optional<UnreadableProgram> assumed = Optional.empty();

  private final Machining machining;
  private final Units job;
  private final Modes modes;
  private final Faults faults;
  private final Bit own;

  ToolSizes(Machining machining, Units job, Modes modes, Faults faults) {
    this.machining = machining;
    this.job = job;
    this.modes = modes;
    this.faults = faults;
    this.own = Bit.of(machining.machine());
  }

  /** Keeps a comment, and returns whether an earlier one described the same tool. */
  boolean keep(ToolNote note) {
    boolean again = note.tool().filter(notes::containsKey).isPresent();
    note.tool()
        .ifPresentOrElse(tool -> notes.putIfAbsent(tool, note), () -> loose = Optional.of(note));
    return again;
  }

  /** A comment with no number is about the next cut only. */
  void noteCut() {
    loose = Optional.empty();
  }

  /** Returns the first tool that a comment numbers, or nothing. */
  String firstNoted() {
    return notes.keySet().stream().findFirst().orElse("");
  }

  /** Returns whether the job has a tool of a name, whose size is not that of a given one. */
  boolean isAnotherSize(String name, Bit bit) {
    return jobsTools().anyMatch(each -> each.name().equals(name) && !isSameSize(each, bit));
  }

  boolean describes(ToolNote note, Bit bit) {
    return isSameSize(bit, note.bit("", modes.units, job));
  }

  /** Returns the tool of a number, or of a name in quotes, for the block in which it first cuts. */
  Bit of(String tool, Block block) throws UnreadableProgram {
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
      if (!name.equals("the tool") && machining.machine().mill().isPresent()) {
        faults.warn(
            block,
            "cuts with "
                + name
                + ", which neither the job nor a comment describes, and which was measured as the job's "
                + own.name()
                + " of "
                + job.length(2 * own.radius())
                + ": see which is in the machine");
      }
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
    if (listed.isPresent()
        && noted.isPresent()
        && isSameSize(listed.get(), noted.get())
        && isAnotherKind(noted.get(), listed.get())) {
      faults.warn(
          block,
          "cuts with "
              + noted.get().name()
              + ", which by the program's comment is another kind of tool than the job's, and was measured as the comment has it: see which is in the machine");
      return Optional.empty();
    }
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

  /** A comment that names no kind is read as a mill, so that kind says nothing against the job. */
  private static boolean isAnotherKind(Bit noted, Bit listed) {
    return noted.kind() != Bit.Kind.MILL && noted.kind() != listed.kind();
  }
}
