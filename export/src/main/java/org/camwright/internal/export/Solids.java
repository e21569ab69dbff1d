package org.camwright.internal.export;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.job.Analysis;
import org.camwright.internal.core.job.Job;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.part.PartId;
import org.camwright.internal.core.report.Study;
import org.camwright.internal.export.format.CurveFileWriter;
import org.camwright.internal.export.format.StepWriter;
import org.camwright.internal.export.format.StlWriter;
import org.camwright.internal.export.format.ThreeMfWriter;
import org.camwright.internal.export.sheet.Book;
import org.camwright.internal.export.solid.Mesh;
import org.camwright.internal.export.solid.Solid;
import org.camwright.internal.export.solid.Stack;
import org.camwright.internal.export.solid.ThroughPoints;

/**
 * The files of one analysis for CAD and for printers. A part has none if it has no thickness, or if
 * its walls bound no one solid.
 */
public final class Solids {
  /** What stands for the assembly in a file's name, as a part's word does. */
  public static final String ASSEMBLY = "assembly";

  /** A coarser tolerance would make the files little smaller, and could close a thin wall. */
  private static final double COARSEST_MM = 0.01;

  private final Analysis analysis;
  private final Job job;
  private final double tolerance;
  private final Map<PartId, Optional<Solid>> solids = new EnumMap<>(PartId.class);
  private final Map<PartId, Mesh> meshes = new EnumMap<>(PartId.class);

  Solids(Analysis analysis) {
    this.analysis = analysis;
    this.job = analysis.job();
    this.tolerance = Math.min(job.setting().tolerance(), job.units().fromMillimetres(COARSEST_MM));
  }

  /** Returns whether a job with these parts has an assembly. */
  public static boolean assembles(List<Part> parts) {
    return parts.size() > 1 && parts.stream().allMatch(part -> part.thickness().isPresent());
  }

  /** Returns whether a part has a thickness, and yet no solid. */
  public boolean isShapeless(Part part) {
    return part.thickness().isPresent() && solid(part).isEmpty();
  }

  public Optional<byte[]> step(Part part) {
    return solid(part).map(solid -> ascii(StepWriter.part(name(part), solid, job.units())));
  }

  /** Returns every part in its place at shaft angle 0. */
  public Optional<byte[]> assembly() {
    List<Part> parts = analysis.parts();
    if (!assembles(parts) || parts.stream().anyMatch(this::isShapeless)) {
      return Optional.empty();
    }
    Map<PartId, Double> backs = Stack.backs(parts, job.units());
    List<StepWriter.Component> components = new ArrayList<>();
    for (Study study : analysis.studies()) {
      for (Part part : study.parts()) {
        components.add(
            new StepWriter.Component(
                name(part),
                solid(part).orElseThrow(),
                study.place(part.id()),
                backs.getOrDefault(part.id(), 0.0)));
      }
    }
    return Optional.of(ascii(StepWriter.assembly(name("Assembly"), components, job.units())));
  }

  public Optional<byte[]> stl(Part part) {
    return mesh(part).map(mesh -> StlWriter.write(mesh, marked(part.title())));
  }

  public Optional<byte[]> threeMf(Part part) {
    return mesh(part).map(mesh -> ThreeMfWriter.write(mesh, name(part)));
  }

  /** Returns a curve file, which needs no thickness. */
  public byte[] curve(Curve curve) {
    return ascii(CurveFileWriter.write(ThroughPoints.of(curve, tolerance)));
  }

  /** Returns what ends the name of a curve file, which can bear no mark within it. */
  public String curveMark() {
    return analysis.passed() ? "" : "-" + Book.WARNING.replace(' ', '-');
  }

  private Optional<Solid> solid(Part part) {
    return part.thickness().isEmpty()
        ? Optional.empty()
        : solids.computeIfAbsent(part.id(), id -> Solid.of(part, tolerance));
  }

  private Optional<Mesh> mesh(Part part) {
    return solid(part)
        .map(solid -> meshes.computeIfAbsent(part.id(), id -> new Mesh(solid, job.units())));
  }

  private String name(Part part) {
    return name(part.title());
  }

  /** The title comes first, since CAD tells parts apart by name, and a long name is cut short. */
  private String name(String title) {
    return marked(title + " - " + job.name());
  }

  private String marked(String name) {
    return analysis.passed() ? name : Book.WARNING + " - " + name;
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }
}
