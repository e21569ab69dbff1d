package org.camwright.internal.cli.studio;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.camwright.internal.cli.edit.Editor;
import org.camwright.internal.cli.edit.Variants;
import org.camwright.internal.cli.studio.form.FormView;
import org.camwright.internal.cli.studio.form.Wording;
import org.camwright.internal.core.job.Job;
import org.camwright.internal.export.data.Json;
import org.camwright.internal.input.job.JobReader;
import org.camwright.internal.input.job.TypedProgram;
import org.camwright.internal.input.keys.CompareKeys;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.Problem;
import org.camwright.internal.input.text.TextFile;

/** A job's text after the page's edits, and what came of reading it. */
final class EditedJob {
  private final JobFolder folder;
  private final List<String> changes = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();
  private String text;
  private Optional<JobReader> reader = Optional.empty();
  private Optional<Job> job = Optional.empty();

  /** An edit that is refused is a problem, and the others still apply. */
  EditedJob(
      String given,
      Map<String, String> edits,
      String name,
      JobFolder folder,
      JobReader.Finder finder) {
    this.folder = folder;
    this.text = given;
    edits.forEach(this::apply);
    try {
      reader = Optional.of(new JobReader(TextFile.of(name, text), finder));
      job = Optional.of(reader.orElseThrow().job());
    } catch (BadInput e) {
      problems.addAll(e.problems());
    }
  }

  private void apply(String path, String value) {
    try {
      Editor.Edited edited = Edits.apply(new Editor(folder), text, path, value);
      text = edited.text();
      changes.addAll(edited.changes());
    } catch (BadInput e) {
      problems.addAll(e.problems());
    }
  }

  String text() {
    return text;
  }

  /** Returns the job, if its text has no fault. */
  Optional<Job> job() {
    return job;
  }

  /** Writes the text and its faults. The caller writes its form, if it can be parsed. */
  void write(Json json, Consumer<FormView> form) {
    json.key("text").value(text).key("changes").array(() -> changes.forEach(json::value));
    reader.ifPresent(
        read -> {
          List<Variants.Entry> variants =
              read.facts().has(CompareKeys.TABLE) ? Variants.of(text, folder) : List.of();
          form.accept(new FormView(json, read.fields(), read.facts(), variants));
          new MotionView(json, read.facts()).write(new TypedProgram(text, folder));
        });
    json.key("problems").objects(problems, problem -> write(json, problem));
  }

  private static void write(Json json, Problem problem) {
    json.key("line").value(problem.line()).key("key").value(problem.key());
    json.key("kind").value(problem.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'));
    json.key("message").value(problem.message()).key("worded").value(Wording.of(problem));
  }
}
