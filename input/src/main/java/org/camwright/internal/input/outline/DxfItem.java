package org.camwright.internal.input.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.camwright.internal.core.geometry.outline.Edge;
import org.camwright.internal.core.geometry.outline.Rounding;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * An entity of a DXF file, with its vertices. Its numbers are read when it is first shown, so a
 * fault in one that is hidden or unused is never met.
 */
final class DxfItem {
  private static final Set<String> CURVES =
      Set.of("LINE", "ARC", "CIRCLE", "ELLIPSE", "LWPOLYLINE", "POLYLINE", "SPLINE");

  /** These are known to be no edge of a part. Any other type that is not read is named. */
  private static final Set<String> REMARKS =
      Set.of(
          ("TEXT MTEXT RTEXT ARCALIGNEDTEXT ATTRIB ATTDEF DIMENSION ARC_DIMENSION LARGE_RADIAL_DIMENSION"
                  + " LEADER MLEADER MULTILEADER TOLERANCE ACAD_TABLE POINT XLINE RAY VIEWPORT LIGHT"
                  + " SEQEND ENDBLK ENDSEC")
              .split(" "));

  /**
   * What an entity draws.
   *
   * @param heights the z of its points
   * @param assumed clauses that say where the edges may not be what its author saw
   */
  record Shape(
      List<Edge> edges, Rounding rounding, DoubleSummaryStatistics heights, List<String> assumed) {}

  private final DxfRecord entity;
  private final List<DxfRecord> vertices;
  private @Nullable Shape shape;
  private @Nullable BadInput fault;

  DxfItem(DxfRecord entity, List<DxfRecord> vertices) {
    this.entity = entity;
    this.vertices = vertices;
  }

  DxfRecord entity() {
    return entity;
  }

  boolean isInsert() {
    return entity.type().equals("INSERT");
  }

  boolean isCurve() {
    return CURVES.contains(entity.type());
  }

  /** Returns its layer. On layer 0 it takes that of its block's insertion. */
  String layer(String inherited) {
    String own = entity.name(8, "0");
    return own.equals("0") ? inherited : own;
  }

  /** Returns what to call it, if it is neither a curve nor a block but may stand for an edge. */
  Optional<String> unread() {
    return Optional.ofNullable(
        switch (entity.type()) {
          case "IMAGE", "OLEFRAME", "OLE2FRAME" -> "images";
          case "PDFUNDERLAY", "DWFUNDERLAY", "DGNUNDERLAY" -> "underlays";
          case "ACAD_PROXY_ENTITY" -> "proxy entities";
          case "HATCH" ->
              entity.text(71, "0").equals("1") ? null : "hatches that are tied to no outline";
          default ->
              REMARKS.contains(entity.type()) ? null : TextFile.quoted(entity.type()) + " entities";
        });
  }

  Shape shape() throws BadInput {
    if (fault != null) {
      throw fault;
    }
    try {
      shape =
          shape == null
              ? new Shape(DxfShapes.of(entity, vertices), rounding(), heights(), assumed())
              : shape;
      return shape;
    } catch (BadInput e) {
      fault = e;
      throw e;
    }
  }

  /** Returns the numbers of these codes, in the entity and in its vertices. */
  private double[] numbers(int... codes) throws BadInput {
    DoubleStream.Builder all = DoubleStream.builder();
    for (int i = -1; i < vertices.size(); i++) {
      for (int code : codes) {
        Arrays.stream((i < 0 ? entity : vertices.get(i)).numbers(code)).forEach(all);
      }
    }
    return all.build().toArray();
  }

  private Rounding rounding() throws BadInput {
    boolean round = entity.type().equals("ARC") || entity.type().equals("CIRCLE");
    return Rounding.of(round ? numbers(10, 20, 40) : numbers(10, 20, 11, 21));
  }

  private DoubleSummaryStatistics heights() throws BadInput {
    // A flat entity's height is along its own normal, which may point down.
    double up = Math.signum(entity.number(230, 1));
    double[] heights =
        switch (entity.type()) {
          case "LINE" -> new double[] {entity.number(30, 0), entity.number(31, 0)};
          case "SPLINE" -> numbers(30, 31);
          case "ELLIPSE" -> entity.numbers(30);
          case "POLYLINE" ->
              entity.flag(8)
                  ? Arrays.stream(numbers(30)).skip(entity.numbers(30).length).toArray()
                  : new double[] {up * entity.number(30, 0)};
          default -> new double[] {up * entity.number(38, entity.number(30, 0))};
        };
    return Arrays.stream(heights.length == 0 ? new double[1] : heights).summaryStatistics();
  }

  private List<String> assumed() throws BadInput {
    List<String> assumed = new ArrayList<>();
    if (entity.type().equals("SPLINE") && entity.numbers(10).length == 0) {
      assumed.add("the shape between its points was assumed for a spline that has only fit points");
    }
    if (entity.type().endsWith("POLYLINE")
        && Arrays.stream(numbers(40, 41, 43)).anyMatch(width -> width > 0)) {
      assumed.add("the centre line was taken of a polyline that has a width");
    }
    if (entity.type().equals("LWPOLYLINE") && entity.number(90, 0) > entity.numbers(10).length) {
      assumed.add("a polyline has fewer vertices than it says");
    }
    return assumed;
  }
}
