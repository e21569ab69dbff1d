package org.camwright.internal.input.outline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.camwright.internal.core.geometry.outline.Affine;
import org.camwright.internal.core.geometry.outline.Edge;
import org.camwright.internal.core.geometry.outline.Stroke;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.TextFile;

/**
 * Reads the curves in a DXF file's model space, R12 to R2018, with its blocks put in place. Text,
 * dimensions and hatches are passed over, and so is whatever is hidden, dashed or on paper.
 */
public final class DxfReader {
  /**
   * The size of each unit of $INSUNITS, from 1 for inches to 14 for decimetres. Code 0 states none.
   */
  private static final double[] MILLIMETRES_BY_CODE = {
    0, 25.4, 304.8, 1_609_344, 1, 10, 1000, 1e6, 25.4e-6, 0.0254, 914.4, 1e-7, 1e-6, 0.001, 100
  };

  private static final Set<String> UNREAD =
      Set.of("REGION", "3DSOLID", "BODY", "MESH", "3DFACE", "HELIX", "MLINE", "ACAD_PROXY_ENTITY");
  private static final Pattern CONSTRUCTION =
      Pattern.compile("CENTER|CENTRE|DASH|HIDDEN|PHANTOM|DOT|DIVIDE|BORDER|ACAD_ISO");

  /** An entity, with its own edges if it is a curve. */
  private record Item(DxfRecord entity, List<Edge> edges, boolean level) {}

  private record Block(Vec base, List<Item> items) {}

  private final String name;
  private final Map<String, Block> blocks = new HashMap<>();
  private final Map<String, Long> sizes = new HashMap<>();
  private final Set<String> hiddenLayers = new HashSet<>(List.of("DEFPOINTS"));
  private final Set<String> dashedLayers = new HashSet<>();
  private final List<Item> model = new ArrayList<>();
  private final List<Stroke> strokes = new ArrayList<>();
  private final Set<String> skipped = new TreeSet<>();
  private OptionalDouble millimetres = OptionalDouble.empty();

  private DxfReader(String name) {
    this.name = name;
  }

  public static Sketch read(TextFile file) throws BadInput {
    DxfReader reader = new DxfReader(file.name());
    reader.sort(DxfRecord.split(file));
    reader.size(reader.model, 0);
    reader.place(reader.model, Affine.IDENTITY, "0", false);
    return new Sketch(reader.strokes, reader.millimetres, "", reader.skipped);
  }

  private static String upper(String text) {
    return text.toUpperCase(Locale.ROOT);
  }

  private void sort(List<DxfRecord> records) throws BadInput {
    String comment = records.get(0).text(999, "");
    if (comment.startsWith("Units: ")) {
      millimetres =
          FileUnit.named(comment.substring(7)).stream()
              .mapToDouble(FileUnit::millimetres)
              .findFirst();
    }
    List<Item> into = new ArrayList<>();
    for (int index = 0; index < records.size(); index++) {
      DxfRecord next = records.get(index);
      switch (next.type()) {
        case "SECTION" -> {
          into = upper(next.text(2, "")).equals("ENTITIES") ? model : new ArrayList<>();
          header(next);
        }
        case "LAYER" -> {
          if (next.flag(1) || next.number(62, 7) < 0) {
            hiddenLayers.add(upper(next.text(2, "")));
          }
          if (CONSTRUCTION.matcher(upper(next.text(6, ""))).find()) {
            dashedLayers.add(upper(next.text(2, "")));
          }
        }
        case "BLOCK" -> {
          into = new ArrayList<>();
          blocks.put(upper(next.text(2, "")), new Block(next.point(10), into));
        }
        default -> {
          int first = index + 1;
          while (index + 1 < records.size() && records.get(index + 1).type().equals("VERTEX")) {
            index++;
          }
          if (next.number(67, 0) == 0 && next.number(60, 0) == 0) {
            List<DxfRecord> vertices = records.subList(first, index + 1);
            List<Edge> edges = DxfShapes.of(next, vertices);
            into.add(new Item(next, edges, edges.isEmpty() || DxfShapes.isLevel(next, vertices)));
          }
        }
      }
    }
  }

  private void header(DxfRecord section) throws BadInput {
    for (int index = 0; index + 1 < section.size(); index++) {
      if (section.codeAt(index) == 9 && section.textAt(index).equals("$INSUNITS")) {

        int code = (int) section.numberAt(index + 1);
        millimetres =
            code > 0 && code < MILLIMETRES_BY_CODE.length
                ? OptionalDouble.of(MILLIMETRES_BY_CODE[code])
                : millimetres;
      }
    }
  }

  private Block block(DxfRecord insert) throws BadInput {
    Block block = blocks.get(upper(insert.text(2, "")));
    if (block == null) {
      throw insert.fault(
          "names the block "
              + TextFile.quoted(insert.text(2, ""))
              + ", which the file does not hold. Bind or explode it, and save again");
    }
    return block;
  }

  private static int copies(DxfRecord insert, int code) throws BadInput {
    return (int) Math.max(1, Math.min(Sketch.MOST_EDGES + 1, insert.number(code, 1)));
  }

  /** Counts what placing the items would make, before any of it is made. */
  private long size(List<Item> items, int depth) throws BadInput {
    long size = 0;
    for (Item item : items) {
      DxfRecord entity = item.entity;
      size += Math.max(depth == 0 ? 0 : 1, item.edges.size());
      if (entity.type().equals("INSERT")) {
        if (depth == Sketch.DEEPEST_BLOCKS) {
          throw entity.fault(
              "is nested past the limit of "
                  + Sketch.DEEPEST_BLOCKS
                  + " blocks, or holds itself. Explode the blocks, and save again");
        }
        String key = depth + " " + upper(entity.text(2, ""));
        if (!sizes.containsKey(key)) {
          sizes.put(key, size(block(entity).items, depth + 1));
        }
        size += Math.max(1, sizes.getOrDefault(key, 0L)) * copies(entity, 70) * copies(entity, 71);
      }
      if (size > Sketch.MOST_EDGES) {
        throw Sketch.tooMany(name, entity.line());
      }
    }
    return size;
  }

  /**
   * Takes the layer and dashes of the block's insertion, which entities on layer 0 or BYBLOCK
   * adopt.
   */
  private void place(List<Item> items, Affine map, String inherited, boolean dashedBlock)
      throws BadInput {
    for (Item item : items) {
      DxfRecord entity = item.entity;
      String own = entity.text(8, "0");
      String layer = own.equals("0") ? inherited : unescaped(own);
      String linetype = upper(entity.text(6, "BYLAYER"));
      if (hiddenLayers.contains(upper(own.equals("0") ? inherited : own))) {
        continue;
      }
      boolean dashed =
          switch (linetype) {
            case "BYLAYER" -> dashedLayers.contains(upper(layer));
            case "BYBLOCK" -> dashedBlock;
            default -> CONSTRUCTION.matcher(linetype).find();
          };
      if (entity.type().equals("INSERT")) {
        insert(entity, map, layer, dashed);
      } else if (UNREAD.contains(entity.type())) {
        skipped.add(entity.type());
      } else if (!item.edges.isEmpty() && dashed) {
        skipped.add("dashed or centre lines");
      } else if (!item.edges.isEmpty()) {
        strokes.add(new Stroke(item.edges, layer.intern()).mapped(map));
        if (!item.level) {
          skipped.add("Z coordinates, by which some curves are tilted and so look shorter,");
        }
      }
    }
  }

  private void insert(DxfRecord insert, Affine outer, String layer, boolean dashed)
      throws BadInput {
    Block block = block(insert);
    Affine placed =
        outer
            .after(DxfShapes.plane(insert))
            .after(Affine.shifting(insert.point(10)))
            .after(Affine.turning(Math.toRadians(insert.number(50, 0))));
    Affine scaled =
        Affine.scaling(insert.number(41, 1), insert.number(42, 1))
            .after(Affine.shifting(block.base.times(-1)));
    int columns = copies(insert, 70);
    for (int row = 0; row < copies(insert, 71); row++) {
      for (int column = 0; column < columns; column++) {
        place(
            block.items,
            placed
                .after(
                    Affine.shifting(
                        new Vec(column * insert.number(44, 0), row * insert.number(45, 0))))
                .after(scaled),
            layer,
            dashed);
      }
    }
  }

  private static String unescaped(String text) {
    return !text.contains("\\U+")
        ? text
        : Pattern.compile("\\\\U\\+(\\p{XDigit}{4})")
            .matcher(text)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(found.group(1), 16))));
  }
}
