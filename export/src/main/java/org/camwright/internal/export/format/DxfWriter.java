package org.camwright.internal.export.format;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.job.Paperwork;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.export.drawing.Drawing;
import org.camwright.internal.export.drawing.Mark;
import org.camwright.internal.export.drawing.Style;

/**
 * Writes a drawing as DXF, each on its style's layer. A contour is one polyline with bulges, or a
 * CIRCLE if it is a round hole. AutoCAD rejects a whole R2000 file for one missing table or marker,
 * so all that it needs are written.
 */
public final class DxfWriter {
  /** The layer whose contours always stay polylines, since CAM looks for exactly one there. */
  public static final String PROFILE = "PROFILE";

  private static final String LABELS = "NOTES";

  /** DXF sizes a text by its capitals, which are about this share of a font's size. */
  private static final double CAP_HEIGHT = 0.7;

  private final Drawing drawing;
  private final DxfGroups out;
  private final String modelSpace;
  private final String paperSpace;

  private DxfWriter(Drawing drawing, Paperwork.DxfVersion version) {
    this.drawing = drawing;
    this.out = new DxfGroups(version == Paperwork.DxfVersion.R2000);
    this.modelSpace = out.newHandle();
    this.paperSpace = out.newHandle();
  }

  public static String write(Drawing drawing, Paperwork.DxfVersion version) {
    DxfWriter writer = new DxfWriter(drawing, version);
    writer.tables();
    writer.blocks();
    writer.entities();
    writer.objects();
    return writer.header() + writer.out.put(0, "EOF").text();
  }

  /** The header comes last, since it must know the highest handle. */
  private String header() {
    DxfGroups head = new DxfGroups(out.isModern());
    Box box = drawing.box();
    boolean metric = drawing.units() == Units.MM;
    // R12 has no place for units, so a comment states them for whoever opens the file.
    if (!out.isModern()) {
      head.put(999, "Units: " + drawing.units().symbol());
    }
    head.section("HEADER")
        .put(9, "$ACADVER")
        .put(1, out.isModern() ? "AC1015" : "AC1009")
        .put(9, "$DWGCODEPAGE")
        .put(3, "ANSI_1252");
    head.put(9, "$EXTMIN")
        .point3(10, new Vec(box.minX(), box.minY()))
        .put(9, "$EXTMAX")
        .point3(10, new Vec(box.maxX(), box.maxY()));
    if (out.isModern()) {
      head.put(9, "$HANDSEED")
          .put(5, out.newHandle())
          .put(9, "$INSUNITS")
          .put(70, metric ? 4 : 1)
          .put(9, "$MEASUREMENT")
          .put(70, metric ? 1 : 0);
    }
    return head.put(0, "ENDSEC").text();
  }

  private void tables() {
    Set<String> layers = new LinkedHashSet<>(List.of("0"));
    drawing
        .marks()
        .forEach(
            mark ->
                layers.add(
                    mark.match(
                        shape -> layer(shape.style()),
                        line -> layer(line.style()),
                        label -> LABELS)));
    Box box = drawing.box();
    out.section("TABLES");
    table(
        "VPORT",
        "Viewport",
        List.of("*Active"),
        name ->
            out.point(10, Vec.ORIGIN)
                .point(11, new Vec(1, 1))
                .point(12, box.centre())
                .real(16, 0)
                .real(26, 0)
                .real(36, 1)
                .real(40, box.height())
                .real(41, box.width() / box.height()));
    table(
        "LTYPE",
        "Linetype",
        out.isModern() ? List.of("ByBlock", "ByLayer", "Continuous") : List.of("Continuous"),
        name -> out.put(3, "").put(72, 65).put(73, 0).real(40, 0));
    table(
        "LAYER",
        "Layer",
        layers,
        name ->
            out.put(62, name.equals("0") || name.equals(PROFILE) ? 7 : name.equals(LABELS) ? 1 : 5)
                .put(6, cased("Continuous")));
    table(
        "STYLE",
        "TextStyle",
        List.of("Standard"),
        name ->
            out.real(40, 0)
                .real(41, 1)
                .real(50, 0)
                .put(71, 0)
                .real(42, 2.5)
                .put(3, "txt")
                .put(4, ""));
    table("VIEW", "View", List.of(), name -> {});
    table("UCS", "UCS", List.of(), name -> {});
    table("APPID", "RegApp", List.of("ACAD"), name -> {});
    table("DIMSTYLE", "DimStyle", List.of("Standard"), name -> {});
    if (out.isModern()) {
      table("BLOCK_RECORD", "Block", List.of("*Model_Space", "*Paper_Space"), name -> {});
    }
    out.put(0, "ENDSEC");
  }

  private static String layer(Style style) {
    return style.layer().isEmpty() ? "0" : style.layer();
  }

  private String cased(String name) {
    return out.isModern() ? name : name.toUpperCase(Locale.ROOT);
  }

  private void table(
      String type, String subclass, Collection<String> names, Consumer<String> rest) {
    String handle = out.newHandle();
    out.put(0, "TABLE").put(2, type);
    if (out.isModern()) {
      out.put(5, handle).put(330, "0");
    }
    out.subclass("AcDbSymbolTable").put(70, names.size());
    if (type.equals("DIMSTYLE")) {
      out.subclass("AcDbDimStyleTable");
    }
    for (String name : names) {
      out.begin(
          type,
          name.equals("*Model_Space")
              ? modelSpace
              : name.equals("*Paper_Space") ? paperSpace : out.newHandle(),
          handle);
      out.subclass("AcDbSymbolTableRecord")
          .subclass("AcDb" + subclass + "TableRecord")
          .put(2, cased(name));
      if (!type.equals("BLOCK_RECORD")) {
        out.put(70, 0);
      }
      rest.accept(name);
    }
    out.put(0, "ENDTAB");
  }

  private DxfGroups entity(String type, String owner, String layer) {
    return out.begin(type, out.newHandle(), owner).subclass("AcDbEntity").put(8, layer);
  }

  private void blocks() {
    out.section("BLOCKS");
    for (String space : out.isModern() ? List.of(modelSpace, paperSpace) : List.<String>of()) {
      String name = space.equals(modelSpace) ? "*Model_Space" : "*Paper_Space";
      entity("BLOCK", space, "0")
          .subclass("AcDbBlockBegin")
          .put(2, name)
          .put(70, 0)
          .point3(10, Vec.ORIGIN)
          .put(3, name)
          .put(1, "");
      entity("ENDBLK", space, "0").subclass("AcDbBlockEnd");
    }
    out.put(0, "ENDSEC");
  }

  private void entities() {
    out.section("ENTITIES");
    for (Mark mark : drawing.marks()) {
      mark.visit(
          shape -> shape.contours().forEach(contour -> contour(contour, layer(shape.style()))),
          line -> contour(Contour.through(line.points(), false), layer(line.style())),
          this::label);
    }
    out.put(0, "ENDSEC");
  }

  private void label(Mark.Label label) {
    entity("TEXT", modelSpace, LABELS)
        .subclass("AcDbText")
        .point3(10, label.at())
        .real(40, CAP_HEIGHT * label.font().size())
        .put(1, escaped(label.text()))
        .subclass("AcDbText");
  }

  private void contour(Contour contour, String layer) {
    if (!layer.equals(PROFILE) && contour.circle().isPresent()) {
      Segment.Arc circle = contour.circle().get();
      entity("CIRCLE", modelSpace, layer)
          .subclass("AcDbCircle")
          .point3(10, circle.centre())
          .real(40, circle.radius());
      return;
    }
    int closed = contour.closed() ? 1 : 0;
    if (out.isModern()) {
      entity("LWPOLYLINE", modelSpace, layer)
          .subclass("AcDbPolyline")
          .put(90, contour.segments().size() + 1 - closed)
          .put(70, closed);
    } else {
      entity("POLYLINE", modelSpace, layer).put(66, 1).point3(10, Vec.ORIGIN).put(70, closed);
    }
    for (Segment segment : contour.segments()) {
      vertex(segment.start(), layer);
      segment.visit(line -> {}, arc -> out.real(42, Math.tan(arc.sweep() / 4)));
    }
    if (!contour.closed()) {
      vertex(contour.end(), layer);
    }
    if (!out.isModern()) {
      entity("SEQEND", modelSpace, layer);
    }
  }

  private void vertex(Vec point, String layer) {
    if (out.isModern()) {
      out.point(10, point);
    } else {
      entity("VERTEX", modelSpace, layer).point3(10, point);
    }
  }

  private void objects() {
    if (out.isModern()) {
      String root = out.newHandle();
      String groups = out.newHandle();
      out.section("OBJECTS")
          .begin("DICTIONARY", root, "0")
          .subclass("AcDbDictionary")
          .put(281, 1)
          .put(3, "ACAD_GROUP")
          .put(350, groups);
      out.begin("DICTIONARY", groups, root).subclass("AcDbDictionary").put(281, 1).put(0, "ENDSEC");
    }
  }

  /**
   * Writes whatever is not plain ASCII, or starts a control code in a text, as a Unicode escape.
   */
  private static String escaped(String text) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      plain.append(
          next >= ' ' && next < 127 && "\\%^".indexOf(next) < 0
              ? String.valueOf(next)
              : "\\U+" + Integer.toHexString(0x10000 | next).substring(1).toUpperCase(Locale.ROOT));
    }
    return plain.toString();
  }
}
