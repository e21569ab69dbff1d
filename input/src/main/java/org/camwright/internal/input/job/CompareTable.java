package org.camwright.internal.input.job;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.camwright.internal.core.job.Alternative;
import org.camwright.internal.core.job.Input;
import org.camwright.internal.core.job.Job;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.cam.Blank;
import org.camwright.internal.core.mechanism.cam.Cam;
import org.camwright.internal.core.mechanism.cam.Variant;
import org.camwright.internal.core.mechanism.follower.Follower;
import org.camwright.internal.core.mechanism.follower.Mount;
import org.camwright.internal.core.mechanism.profile.Profile;
import org.camwright.internal.core.report.Alteration;
import org.camwright.internal.core.report.DrivenStudy;
import org.camwright.internal.core.report.cam.ShapedCamStudy;
import org.camwright.internal.core.report.follower.RidingStudy;
import org.camwright.internal.input.declaration.TextKey;
import org.camwright.internal.input.keys.CompareKeys;
import org.camwright.internal.input.keys.FollowerKeys;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.Problem;
import org.camwright.internal.input.text.TextFile;
import org.camwright.internal.input.toml.Said;
import org.camwright.internal.input.toml.Table;
import org.camwright.internal.input.toml.Variation;

/** Reads each [[compare]]: changes to the job's own keys, or in short another cam or shaft. */
final class CompareTable {
  /** A longer list of changes makes no name for a legend. */
  private static final int LONGEST_NAME = 40;

  /** Makes a variant of a job that has been read without a fault. */
  private interface Pending {
    Alternative of(Job job) throws BadInput;
  }

  private final Map<Table, Variant> cams = new HashMap<>();
  private final List<Pending> pending = new ArrayList<>();

  /** Reads the entries that only name another cam or shaft. */
  List<Variant> cams(Reading reading, Optional<Profile> own, Blank blank) {
    List<Variant> variants = new ArrayList<>();
    for (Table entry : reading.root().tables(CompareKeys.TABLE)) {
      if (!CompareKeys.CHANGES.holds(entry.facts())) {
        CompareKeys.Type type = entry.get(CompareKeys.TYPE);
        Optional<Profile> profile =
            switch (type) {
              case SAME -> own;
              case SUPPORT -> ProfileTable.support(reading, entry, CompareKeys.SHAPE);
              case REULEAUX -> ProfileTable.reuleaux(reading, entry, CompareKeys.SHAPE);
            };
        if (reading.facts().isAuto(FollowerKeys.OFFSET)) {
          entry.problem(
              "the follower's offset is chosen for the job's own cam. Give follower.offset a number, to run another cam under it");
        }
        Vec shaft = entry.get(CompareKeys.SHAFT);
        String label = entry.given(CompareKeys.NAME).orElse(words(type, shaft, reading));
        profile.ifPresent(
            shape -> cams.put(entry, new Variant(label, new Cam(shape, shaft, blank))));
        Optional.ofNullable(cams.get(entry)).ifPresent(variants::add);
      }
    }
    return variants;
  }

  private static String words(CompareKeys.Type type, Vec shaft, Reading reading) {
    return (type == CompareKeys.Type.SAME ? "Shaft" : CompareKeys.TYPE.show(type) + ", shaft")
        + " at "
        + reading.units().point(shaft);
  }

  /** Notes every fault that shows before the variants themselves are read. */
  void prepare(Reading reading, String file) {
    Set<String> names = new HashSet<>(Set.of(Alternative.OWN));
    int number = 0;
    for (Table entry : reading.root().tables(CompareKeys.TABLE)) {
      number++;
      Optional<String> given = entry.given(CompareKeys.NAME);
      if (number > CompareKeys.TABLE.most()) {
        entry.problem(
            CompareKeys.NAME,
            "a sheet compares at most "
                + CompareKeys.TABLE.most()
                + " others. Move this one to another job");
        entry.abandon();
        continue;
      }
      Variation variation = ChangeKeys.read(reading, entry);
      Variant cam = cams.get(entry);
      // Reading may add to these the keys that it drops, which are no part of the name.
      List<Said> stated = variation.said();
      String typed = Alteration.listed(changes(stated, List.of()), Alteration.Change::words);
      String name =
          cam != null
              ? cam.label()
              : given.orElse(
                  typed.isEmpty() || typed.length() > LONGEST_NAME ? "Variant " + number : typed);
      if (!names.add(name)) {
        entry.problem(
            CompareKeys.NAME,
            "the job or another entry is also called "
                + TextFile.quoted(name)
                + ". Give each a name of its own");
      }
      pending.add(
          job -> {
            if (cam != null) {
              String words = words(entry.get(CompareKeys.TYPE), cam.cam().shaft(), reading);
              return new Alternative(
                  Alteration.described(name, words), with(cam.cam(), job, reading));
            }
            Job changed = variation.read(file, text -> new JobReader(text, reading.files()).job());
            List<Said> namedAfter = name.equals(typed) ? stated : List.of();
            List<Input> inputs = changed.inputs();
            return new Alternative(
                new Alteration(
                    name, changes(namedAfter, inputs), changes(variation.said(), inputs)),
                changed);
          });
    }
  }

  /** Puts each on one line. A lift may be a length or an angle, so the units are the variant's. */
  private static List<Alteration.Change> changes(List<Said> said, List<Input> inputs) {
    return said.stream()
        .map(
            one ->
                new Alteration.Change(
                    TextKey.onOneLine(one.words()),
                    one.measured().map(key -> unit(key, inputs)).orElse("")))
        .toList();
  }

  private static String unit(String key, List<Input> inputs) {
    List<String> units =
        inputs.stream()
            .filter(input -> input.key().equals(key))
            .map(Input::unit)
            .distinct()
            .toList();
    return units.size() == 1 ? units.get(0) : "";
  }

  /** A cam from half a turn of motion that names no follower is made for a sliding yoke. */
  private static Job with(Cam cam, Job job, Reading reading) {
    DrivenStudy driven =
        Mechanisms.driven(reading)
            .orElseGet(() -> new RidingStudy(Follower.plain(new Mount.SlidingFace(0, 1), true)));
    return job.with(new ShapedCamStudy(cam, Optional.of(driven), List.of()), List.of());
  }

  /** Reads the variants of a sound job, and tells the faults of all at once. */
  List<Alternative> alternatives(Job job) throws BadInput {
    List<Alternative> alternatives = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    for (Pending next : pending) {
      try {
        alternatives.add(next.of(job));
      } catch (BadInput e) {
        problems.addAll(e.problems());
      }
    }
    if (!problems.isEmpty()) {
      throw new BadInput(problems);
    }
    return alternatives;
  }
}
