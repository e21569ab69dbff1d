package org.camwright.internal.input.outline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.TextFile;

/**
 * A DXF file's records, sorted. Entities that are on paper or are marked invisible are left out.
 *
 * @param millimetres the length of its unit, if it states one
 * @param clips whether some block is shown only within a boundary
 */
record DxfContents(
    List<DxfItem> model,
    Map<String, Block> blocks,
    DxfLayers layers,
    OptionalDouble millimetres,
    boolean clips) {
  private static final double SURVEY_FOOT = 1_200_000 / 3937.0;

  /** The size of each unit of $INSUNITS, from 1 for inches. Code 0 states none. */
  private static final double[] MILLIMETRES_BY_CODE = {
    0,
    25.4,
    304.8,
    1_609_344,
    1,
    10,
    1000,
    1e6,
    25.4e-6,
    0.0254,
    914.4,
    1e-7,
    1e-6,
    0.001,
    100,
    1e4,
    1e5,
    0,
    0,
    0,
    0,
    SURVEY_FOOT,
    SURVEY_FOOT / 12,
    3 * SURVEY_FOOT
  };

  /** A block's own record, and its entities. */
  record Block(DxfRecord head, List<DxfItem> items) {}

  static DxfContents of(List<DxfRecord> records) throws BadInput {
    List<DxfItem> model = new ArrayList<>();
    Map<String, Block> blocks = new HashMap<>();
    DxfLayers layers = new DxfLayers();
    OptionalDouble millimetres = commented(records.get(0).text(999, ""));
    boolean clips = false;
    List<DxfItem> into = new ArrayList<>();
    for (int index = 0; index < records.size(); index++) {
      DxfRecord next = records.get(index);
      switch (next.type()) {
        case "SECTION" -> {
          into = next.text(2, "").equalsIgnoreCase("ENTITIES") ? model : new ArrayList<>();
          millimetres = stated(next, millimetres);
        }
        case "LAYER" -> layers.addLayer(next);
        case "LTYPE" -> layers.addLineType(next);
        case "SPATIAL_FILTER" -> clips = true;
        case "BLOCK" -> {
          into = new ArrayList<>();
          blocks.put(DxfLayers.key(next.name(2, "")), new Block(next, into));
        }
        default -> {
          int first = index + 1;
          while (index + 1 < records.size() && records.get(index + 1).type().equals("VERTEX")) {
            index++;
          }
          if (next.number(67, 0) == 0 && next.number(60, 0) == 0) {
            into.add(new DxfItem(next, records.subList(first, index + 1)));
          }
        }
      }
    }
    return new DxfContents(model, blocks, layers, millimetres, clips);
  }

  /** R12 has no place for units, so Camwright's own files name them in a comment. */
  private static OptionalDouble commented(String comment) {
    String lead = "Units: ";
    return comment.startsWith(lead)
        ? FileUnit.named(comment.substring(lead.length())).stream()
            .mapToDouble(FileUnit::millimetres)
            .findFirst()
        : OptionalDouble.empty();
  }

  private static OptionalDouble stated(DxfRecord section, OptionalDouble otherwise)
      throws BadInput {
    for (int index = 0; index + 1 < section.size(); index++) {
      if (section.codeAt(index) == 9 && section.textAt(index).equalsIgnoreCase("$INSUNITS")) {
        int code = (int) section.numberAt(index + 1);
        if (code > 0 && code < MILLIMETRES_BY_CODE.length && MILLIMETRES_BY_CODE[code] > 0) {
          return OptionalDouble.of(MILLIMETRES_BY_CODE[code]);
        }
      }
    }
    return otherwise;
  }

  /** Returns the block that an insertion names. */
  Block block(DxfRecord insert) throws BadInput {
    Block block = blocks.get(DxfLayers.key(insert.name(2, "")));
    if (block == null) {
      throw insert.fault(
          "names the block "
              + TextFile.quoted(insert.name(2, ""))
              + ", which the file does not hold. Bind or explode it, and save again");
    }
    return block;
  }
}
