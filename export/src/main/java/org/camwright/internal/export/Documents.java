package org.camwright.internal.export;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.job.Analysis;
import org.camwright.internal.core.job.Job;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.part.PartId;
import org.camwright.internal.core.part.PartShape;
import org.camwright.internal.core.report.Machined;
import org.camwright.internal.core.report.Sheet;
import org.camwright.internal.export.data.JsonReport;
import org.camwright.internal.export.data.MotionTable;
import org.camwright.internal.export.drawing.Drawing;
import org.camwright.internal.export.drawing.Font;
import org.camwright.internal.export.drawing.Mark;
import org.camwright.internal.export.drawing.Style;
import org.camwright.internal.export.format.DxfWriter;
import org.camwright.internal.export.format.PdfWriter;
import org.camwright.internal.export.format.PngWriter;
import org.camwright.internal.export.format.SvgWriter;
import org.camwright.internal.export.sheet.Book;

/**
 * The files of one analysis. Those of a job that fails a check are marked as not for manufacture.
 */
public final class Documents {
  private static final int PREVIEW_PIXELS = 1000;

  private final Analysis analysis;
  private final Job job;
  private final Map<PartId, PartShape> shapes = new EnumMap<>(PartId.class);
  private final List<Sheet> sheets = new ArrayList<>();

  public Documents(Analysis analysis) {
    this.analysis = analysis;
    this.job = analysis.job();
  }

  private PartShape shape(Part part) {
    return shapes.computeIfAbsent(part.id(), id -> PartShape.of(part, job.setting().tolerance()));
  }

  private List<Sheet> sheets() {
    if (sheets.isEmpty()) {
      analysis.studies().forEach(study -> sheets.add(study.sheet().get()));
    }
    return sheets;
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  public byte[] json() {
    return bytes(JsonReport.write(analysis));
  }

  /** Returns the motion for each degree, or nothing if nothing moves. */
  public Optional<byte[]> csv() {
    MotionTable table = MotionTable.of(sheets());
    return table.columns().isEmpty()
        ? Optional.empty()
        : Optional.of(bytes(table.csv(job.units())));
  }

  public byte[] pdf() {
    return PdfWriter.write(Book.pages(analysis, sheets(), this::shape), job.name());
  }

  public byte[] dxf(Part part) {
    return bytes(DxfWriter.write(forCutting(part), job.paperwork().dxf()));
  }

  public byte[] svg(Part part) {
    return bytes(
        SvgWriter.write(
            forCutting(part), part.id().isMain() ? job.name() : job.name() + ": " + part.title()));
  }

  /** Returns the part with nothing on it that a cutting service would cut by mistake. */
  private Drawing forCutting(Part part) {
    PartShape shape = shape(part);
    Drawing drawing = new Drawing(margined(shape), job.units());
    Style line = Style.line(0, job.units().fromMillimetres(0.1));
    drawing.add(new Mark.Shape(List.of(shape.outline()), line.on(DxfWriter.PROFILE), "profile"));
    for (int i = 0; i < shape.holes().size(); i++) {
      drawing.add(
          new Mark.Shape(List.of(shape.holes().get(i)), line.on("HOLES"), "hole-" + (i + 1)));
    }
    if (!shape.groove().isEmpty()) {
      drawing.add(
          new Mark.Shape(
              shape.groove(), Style.line(Style.BLUE, line.width()).on("GROOVE"), "groove"));
    }
    return warned(drawing);
  }

  private Box margined(PartShape shape) {
    Box bounds = shape.outline().bounds();
    for (Contour hole : shape.holes()) {
      bounds = bounds.with(hole.bounds());
    }
    Box box = bounds.grown(Math.max(bounds.width(), bounds.height()) / 20);
    return new Box(
        Decimals.down(box.minX(), 2),
        Decimals.down(box.minY(), 2),
        Decimals.up(box.maxX(), 2),
        Decimals.up(box.maxY(), 2));
  }

  private Drawing warned(Drawing drawing) {
    Box box = drawing.box();
    if (!analysis.passed()) {
      drawing.text(
          Book.WARNING,
          box.minX() + box.width() / 14,
          box.centre().y(),
          new Font(box.width() / 15, true, Style.RED));
    }
    return drawing;
  }

  public byte[] png(Part part) {
    PartShape shape = shape(part);
    Box box = margined(shape);
    double size = Math.max(box.width(), box.height());
    Drawing drawing = new Drawing(box, job.units());
    drawing.shape(shape.all(), Style.line(Style.BLUE, size / 300).filled(0xD7E5F5));
    Style thin =
        Style.line(Style.GREY, size / 900).dashed(size / 30, size / 150, size / 300, size / 150);
    drawing.line(box.minX(), 0, box.maxX(), 0, thin);
    drawing.line(0, box.minY(), 0, box.maxY(), thin);
    analysis
        .faults(part.id())
        .forEach(fault -> drawing.circle(fault, size / 25, Style.line(Style.RED, size / 200)));
    return PngWriter.write(warned(drawing), PREVIEW_PIXELS);
  }

  /** Returns the page of a measured program, as "pdf", "svg" or "png". */
  public byte[] measuredCut(Machined machined, String format) {
    Drawing page = Book.measuredCut(analysis, machined, shape(machined.part()));
    return switch (format) {
      case "svg" -> bytes(SvgWriter.write(page, job.name()));
      case "png" -> PngWriter.write(page, 2 * PREVIEW_PIXELS);
      default -> PdfWriter.write(List.of(page), job.name());
    };
  }
}
