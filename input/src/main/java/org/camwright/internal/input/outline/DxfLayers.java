package org.camwright.internal.input.outline;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.camwright.internal.input.text.BadInput;

/** A DXF file's tables of layers and line types. Their names are compared without case. */
final class DxfLayers {
  /** The standard line types of centre lines, hidden edges and the like. */
  private static final Pattern CONSTRUCTION =
      Pattern.compile("CENTER|CENTRE|DASH|HIDDEN|PHANTOM|DOT|DIVIDE|BORDER|ACAD_ISO");

  private final Set<String> frozen = new HashSet<>();
  private final Set<String> off = new HashSet<>();
  private final Map<String, String> lineTypes = new HashMap<>();
  private final Set<String> broken = new HashSet<>();

  static String key(String name) {
    return name.toUpperCase(Locale.ROOT);
  }

  void addLayer(DxfRecord layer) throws BadInput {
    String name = key(layer.name(2, ""));
    if (layer.flag(1)) {
      frozen.add(name);
    }
    if (layer.number(62, 7) < 0) {
      off.add(name);
    }
    lineTypes.put(name, layer.name(6, ""));
  }

  void addLineType(DxfRecord type) {
    for (int index = 0; index < type.size(); index++) {
      // A dash of less than no length is a space.
      if (type.codeAt(index) == 49 && type.textAt(index).startsWith("-")) {
        broken.add(key(type.name(2, "")));
      }
    }
  }

  boolean isHidden(String layer) {
    return frozen.contains(key(layer)) || off.contains(key(layer));
  }

  /** A block on a layer that is only off still shows what it has on other layers. */
  boolean isOnlyOff(String layer) {
    return off.contains(key(layer)) && !frozen.contains(key(layer));
  }

  /** Returns whether a layer is the one for the points of dimensions, which is never printed. */
  static boolean isUnprinted(String layer) {
    return key(layer).equals("DEFPOINTS");
  }

  /** Returns an entity's line type, which may be that of its layer or of its block's insertion. */
  String lineType(DxfRecord entity, String layer, String ofBlock) {
    String own = entity.name(6, "BYLAYER");
    return switch (key(own)) {
      case "BYLAYER" -> lineTypes.getOrDefault(key(layer), "");
      case "BYBLOCK" -> ofBlock;
      default -> own;
    };
  }

  static boolean isConstruction(String lineType) {
    return CONSTRUCTION.matcher(key(lineType)).find();
  }

  /** Returns whether the file defines a line type as one with spaces in it. */
  boolean isBroken(String lineType) {
    return broken.contains(key(lineType));
  }
}
