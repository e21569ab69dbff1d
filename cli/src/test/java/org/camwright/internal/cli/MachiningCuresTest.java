package org.camwright.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.camwright.internal.core.Refusals;
import org.camwright.internal.core.job.Analysis;
import org.camwright.internal.core.report.Check;
import org.junit.jupiter.api.Test;

/** Every key and number that a machining check suggests is typed back, and must clear it. */
class MachiningCuresTest {
  private static final Pattern KEY =
      Pattern.compile("(\\w+) = \"?([\\w.]*\\w)|a (\\w+) of ([\\d.]+) (?:mm|in) or (?:less|more)");

  /** These say that a program of our own is wrong, which no job may bring about. */
  private static final Set<String> NEVER =
      Set.of("gouge", "stock-left", "rapid-in-stock", "step-down", "program", "post");

  private static final List<String> CURED =
      List.of(
          "cutter-fit",
          "tolerance",
          "tabs",
          "program-size",
          "hold-down",
          "slug",
          "depth",
          "cutting-values",
          "slot-wall",
          "keyway",
          "tool-reach");

  @Property(seed = "12", tries = 80, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void everyCureClearsItsCheck(@ForAll RandomJobs.Kind kind, @ForAll long seed) {
    JobText job = troubled(kind, seed);
    Optional<Analysis> before = MachinedJob.tried(job);
    Refusals.count("machined", before.filter(read -> !read.machined().isEmpty()).isPresent(), 85);
    Set<String> cured = typeBackEveryCure(job, before);
    for (String id : CURED) {
      Statistics.label(id).collect(cured.contains(id));
      Statistics.label(id).coverage(seen -> seen.check(true).count(count -> count >= 2));
    }
  }

  @Test
  void theCutterThatIsOfferedFitsTheNextHoleTooAndTheStockToLeave() {
    JobText job =
        MachinedJob.milled(12, "stock_to_leave", 2)
            .set("cam", "bore", 10)
            .set("cam.bolt_holes", "count", 3, "diameter", 3, "circle", 24);
    assertThat(MachinedJob.doubts(MachinedJob.of(job)))
        .filteredOn(Check::failed)
        .singleElement()
        .extracting(Check::message)
        .asString()
        .endsWith("a tool_diameter of 3 mm or less fits, with a stock_to_leave of 1.5 mm or less");
    assertThat(typeBackEveryCure(job)).contains("cutter-fit");
  }

  @Test
  void theCutterThatIsOfferedForAHelixRubsInNoHole() {
    JobText job =
        MachinedJob.milled(6, "stock_to_leave", 3, "tolerance", 0.01)
            .set("cam", "bore", 7)
            .set("cam.bolt_holes", "count", 1, "diameter", 6, "circle", 24);
    assertThat(typeBackEveryCure(job)).contains("helix");
  }

  @Test
  void smallHolesMayBeLeftToTheBenchButTheBoreMayNot() {
    JobText job =
        MachinedJob.milled(6, "tolerance", 0.01)
            .set("cam", "bore", 10)
            .set("cam.bolt_holes", "count", 2, "diameter", 3, "circle", 24);
    assertThat(new Judged(MachinedJob.of(job), "").check("cutter-fit").message())
        .contains("bench_holes = 3");
    assertThat(typeBackEveryCure(job)).contains("cutter-fit");
    assertThat(
            new Judged(MachinedJob.of(job.with("cam", "bore", 3)), "")
                .check("cutter-fit")
                .message())
        .doesNotContain("bench_holes");
  }

  /** Returns a job with one of the faults that machining can have, or with none. */
  static JobText troubled(RandomJobs.Kind kind, long seed) {
    JobText job = MachinedJob.random(kind, seed);
    if (!job.has("machining")) {
      return job;
    }
    SplittableRandom random = new SplittableRandom(~seed);
    double millimetre = job.get("", "units").equals("mm") ? 1 : 0.04;
    boolean mill = job.get("machining", "kerf") == null;
    String size = mill ? "tool_diameter" : "kerf";
    double cutter = job.number("machining", size);
    Object[] fault =
        switch (random.nextInt(mill ? 10 : 4)) {
          case 0 -> new Object[] {size, cutter * (2 + random.nextInt(6))};
          case 1 -> new Object[] {"tabs", 5 + random.nextInt(40), "tab_width", 8 * millimetre};
          case 2 -> new Object[] {"decimals", 2, "tolerance", 0.002 * millimetre};
          case 3 -> new Object[] {"tolerance", millimetre * random.nextInt(1, 6) / 5};
          case 4 -> new Object[] {size, 4 * cutter, "stock_to_leave", 2 * cutter};
          case 5 -> new Object[] {size, 0.01 * millimetre, "stock_to_leave", 0};
          case 6 -> new Object[] {"step_down", 0.005 * millimetre, "stock_to_leave", 0};
          case 7 -> new Object[] {size, cutter / 3, "clear_holes", false};
          case 8 ->
              new Object[] {
                "flute_length", millimetre, "breakthrough", millimetre * (4 << random.nextInt(8))
              };
          default -> new Object[] {"feed", random.nextBoolean() ? 1 : 20_000, "safe_height", 400};
        };
    if (fault[0].equals("step_down") && job.has("cam")) {
      // Thick enough for the passes to be far too many, and so quickly refused.
      job.set("cam", "thickness", 100 * millimetre);
    }
    return job.set("machining", fault);
  }

  /** Returns the ids of the checks whose cures were tried. */
  static Set<String> typeBackEveryCure(JobText job) {
    return typeBackEveryCure(job, MachinedJob.tried(job));
  }

  private static Set<String> typeBackEveryCure(JobText job, Optional<Analysis> before) {
    Set<String> cured = new TreeSet<>();
    Set<String> seen = new TreeSet<>();
    for (Check check : before.map(MachinedJob::doubts).orElse(List.of())) {
      assertThat(NEVER).as("%s in\n%s", check, job).doesNotContain(check.id());
      for (JobText changed : typedBack(job, check)) {
        if (seen.add(check.id() + changed)) {
          assertClears(check, changed, before.orElseThrow());
          cured.add(check.id());
        }
      }
    }
    return cured;
  }

  private static void assertClears(Check check, JobText changed, Analysis before) {
    Analysis after = MachinedJob.of(changed);
    List<Check> doubts = MachinedJob.doubts(after);
    // A clamp holds only a part that has holes; and some doubtful values have no key to cure them.
    boolean clamped = check.id().equals("hold-down") && changed.get("machining", "clamp") != null;
    assertThat(doubts)
        .as("%s, typed back as\n%s", check.message(), changed)
        .noneMatch(left -> NEVER.contains(left.id()))
        .filteredOn(left -> left.id().equals(check.id()))
        .filteredOn(left -> !clamped || left.part().equals(check.part()))
        .allMatch(left -> left.id().equals("cutting-values") && typedBack(changed, left).isEmpty());
    // A check must not clear because the cure stops the program from being made at all.
    if (before.passed() && !check.id().equals("cutting-values")) {
      assertThat(after.checks()).as("%s in\n%s", check.message(), changed).noneMatch(Check::failed);
    }
  }

  /** Returns the job once for each alternative that a message offers. */
  private static List<JobText> typedBack(JobText job, Check check) {
    String message = check.message();
    String[] cures =
        check.id().equals("cutting-values")
            ? new String[] {message}
            : message.substring(message.indexOf(": ") + 1).split(", or ", -1);
    List<JobText> changed = new ArrayList<>();
    for (String cure : cures) {
      JobText typed = job;
      for (Matcher key = KEY.matcher(cure); key.find(); ) {
        int group = key.group(1) == null ? 3 : 1;
        typed =
            typed.with(
                message.contains("in [cam.keyway]") ? "cam.keyway" : "machining",
                key.group(group),
                value(key.group(group + 1)));
      }
      if (!typed.toString().equals(job.toString())) {
        changed.add(typed);
      }
    }
    return changed;
  }

  private static Object value(String text) {
    if (text.matches("true|false")) {
      return Boolean.valueOf(text);
    }
    return text.matches("[\\d.]+") ? Double.valueOf(text) : text;
  }
}
