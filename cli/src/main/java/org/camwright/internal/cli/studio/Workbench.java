package org.camwright.internal.cli.studio;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.camwright.internal.cli.pipeline.Digest;
import org.camwright.internal.cli.pipeline.Pipeline;
import org.camwright.internal.cli.pipeline.Samples;
import org.camwright.internal.cli.studio.form.FormView;
import org.camwright.internal.cli.studio.form.Found;
import org.camwright.internal.core.job.Analysis;
import org.camwright.internal.core.job.Job;
import org.camwright.internal.core.mechanism.Progress;
import org.camwright.internal.core.report.search.ProgressLine;
import org.camwright.internal.export.data.Json;
import org.camwright.internal.input.job.JobReader;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.RawFile;
import org.camwright.internal.input.text.TextFile;
import org.jspecify.annotations.Nullable;

/** Works on a job's text for the page: edits it, analyses it, machines it and packs its files. */
final class Workbench {
  /**
   * The last design, which is kept since the rest of a draft, another sheet, the toolpath and the
   * download ask for it again.
   */
  private record Remembered(Source source, Analysis design) {}

  /** All that a design follows from: the job's text, and the digest of each file that it read. */
  private record Source(String text, List<String> files) {}

  /** What lasts from one request to the next. */
  private static final class Kept {
    volatile @Nullable Remembered latest;
    volatile String progress = "";

    /** The search that is wanted. Any other stops, since the user has typed on. */
    final AtomicLong wanted = new AtomicLong();

    final Map<String, String> thumbnails = new ConcurrentHashMap<>();
  }

  private final JobFolder folder;
  private final Kept kept;

  Workbench(JobFolder folder) {
    this(folder, new Kept());
  }

  private Workbench(JobFolder folder, Kept kept) {
    this.folder = folder;
    this.kept = kept;
  }

  /** Returns the same bench for a request whose job has imported files. */
  Workbench reading(JobFolder files) {
    return new Workbench(files, kept);
  }

  String progress() {
    return kept.progress;
  }

  /** Stops any search that is running. */
  void interrupt() {
    kept.wanted.incrementAndGet();
  }

  private Analysis design(Source source, Job job) {
    Remembered known = kept.latest;
    if (known != null && known.source.equals(source)) {
      return new Analysis(job, known.design.studies(), List.of());
    }
    long own = kept.wanted.get();
    try {
      Analysis design =
          Pipeline.design(
              job,
              (task, share) -> {
                if (kept.wanted.get() != own) {
                  throw new CancellationException();
                }
                kept.progress = ProgressLine.of(task, share);
              });
      kept.latest = new Remembered(source, design);
      return design;
    } finally {
      kept.progress = "";
    }
  }

  /** Applies the edits, and returns the text with its form, and either its faults or its design. */
  String analyse(
      String given,
      Map<String, String> edits,
      String name,
      String shownStudy,
      Optional<Draft> draft) {
    List<String> files = new ArrayList<>();
    EditedJob edited = new EditedJob(given, edits, name, folder, noting(files));
    Json json = new Json(0);
    return json.object(
            () -> {
              edited.write(json, draft.isEmpty() ? FormView::write : FormView::writeBare);
              Source source = new Source(edited.text(), files);
              edited
                  .job()
                  .map(job -> new DesignView(json, Pipeline.fitted(design(source, job))))
                  .ifPresent(
                      view -> json.key("design").object(() -> view.write(shownStudy, draft)));
            })
        .text();
  }

  /** Answers as {@link #analyse} does, but with no design, for edits that others have overtaken. */
  String edit(String given, Map<String, String> edits, String name) {
    EditedJob edited = new EditedJob(given, edits, name, folder, folder);
    Json json = new Json(0);
    return json.object(() -> edited.write(json, FormView::write)).text();
  }

  private Analysis machined(String text, String name) throws BadInput {
    return Pipeline.machined(designed(text, name), false);
  }

  Analysis designed(String text, String name) throws BadInput {
    List<String> files = new ArrayList<>();
    Job job = new JobReader(TextFile.of(name, text), noting(files)).job();
    return design(new Source(text, files), job);
  }

  /** Returns the folder as a finder that adds the digest of each file that it opens to a list. */
  private JobReader.Finder noting(List<String> digests) {
    return name -> {
      RawFile file = folder.fetch(name);
      digests.add(Digest.of(file.bytes()));
      return file;
    };
  }

  String machining(String text, String name) throws BadInput {
    Analysis analysis = machined(text, name);
    Json json = new Json(0);
    return json.object(() -> new MachiningView(json, analysis).write()).text();
  }

  /**
   * Returns a zip of the job, of the files that it names, and of all that {@code build} would
   * write.
   */
  byte[] download(String text, String name) throws BadInput, IOException {
    return downloads(text, name).zip();
  }

  Downloads downloads(String text, String name) throws BadInput {
    return new Downloads(name, text, inputs(text, name), machined(text, name));
  }

  /** Returns what the design has chosen for a key that says "auto", as TOML. */
  String found(String text, String name, String path) throws BadInput {
    return Found.literal(designed(text, name), path);
  }

  /** Returns the files that a job names, by their paths from its folder. */
  private Map<String, byte[]> inputs(String text, String name) throws BadInput {
    Map<String, byte[]> inputs = new LinkedHashMap<>();
    JobReader.Finder keeping =
        file -> {
          RawFile raw = folder.fetch(file);
          inputs.put(folder.pathOf(file), raw.bytes());
          return raw;
        };
    new JobReader(TextFile.of(name, text), keeping).job();
    return inputs;
  }

  /**
   * Returns a sample's mechanism at rest. A sample that searches is shown as the cam that it starts
   * from.
   */
  String thumbnail(String sample) {
    return kept.thumbnails.computeIfAbsent(
        sample,
        name -> {
          String text = Samples.text(Samples.likeness(name));
          try {
            Job job =
                new JobReader(
                        TextFile.of(name, text), file -> new RawFile(file, Samples.file(file)))
                    .job();
            Json json = new Json(0);
            return json.object(
                    () -> new MechanismView(json, Pipeline.design(job, Progress.SILENT)).still())
                .text();
          } catch (BadInput e) {
            throw new IllegalStateException(e);
          }
        });
  }
}
