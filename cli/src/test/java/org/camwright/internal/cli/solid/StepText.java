package org.camwright.internal.cli.solid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A STEP file's own text. CAD quietly mends a reversed loop or face, and a vertex that is a little
 * off, so those are looked for here.
 */
final class StepText {
  private final Map<String, String> entities = new HashMap<>();

  StepText(String text) {
    assertThat(text).startsWith("ISO-10303-21;\n").endsWith("END-ISO-10303-21;\n");
    assertThat(text.chars().allMatch(c -> c == '\n' || (c >= ' ' && c <= '~'))).isTrue();
    for (String line : text.replaceAll("'[^']*'", "''").replace("\n  ", "").split(";\n", -1)) {
      if (line.startsWith("#")) {
        String[] sides = line.split("=", 2);
        assertThat(entities.put(sides[0], sides[1])).isNull();
      }
    }
  }

  private List<String> all(String type) {
    return entities.keySet().stream().filter(id -> is(id, type)).toList();
  }

  private boolean is(String id, String type) {
    return entities.get(id).startsWith(type + "(");
  }

  private List<String> references(String id) {
    return Pattern.compile("#\\d+")
        .matcher(entities.get(id))
        .results()
        .map(MatchResult::group)
        .toList();
  }

  private String reference(String id, int index) {
    return references(id).get(index);
  }

  private boolean sense(String id) {
    return entities.get(id).endsWith(".T.)");
  }

  private double[] numbers(String id) {
    String body = entities.get(id);
    return Arrays.stream(
            body.substring(body.lastIndexOf('(') + 1, body.indexOf(')')).split(",", -1))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  /** Returns the vertex at which a use of an edge starts, or else ends. */
  private String vertex(String use, boolean start) {
    return reference(reference(use, 0), sense(use) == start ? 0 : 1);
  }

  /** Asserts that each shell is closed and faces outwards, and returns how many there are. */
  int closedShells() {
    assertThat(entities.keySet())
        .containsAll(
            entities.keySet().stream().flatMap(id -> references(id).stream()).distinct().toList());
    Map<String, List<Boolean>> uses = new HashMap<>();
    for (String shell : all("CLOSED_SHELL")) {
      for (String face : references(shell)) {
        List<String> bounds = references(face);
        for (String bound : bounds.subList(0, bounds.size() - 1)) {
          List<String> loop = references(reference(bound, 0));
          for (int i = 0; i < loop.size(); i++) {
            String use = loop.get(i);
            assertThat(vertex(use, false)).isEqualTo(vertex(loop.get((i + 1) % loop.size()), true));
            uses.computeIfAbsent(reference(use, 0), edge -> new ArrayList<>())
                .add(sense(use) == sense(bound));
          }
        }
        facesAsItsLoopRuns(face);
      }
    }
    assertThat(uses.keySet()).hasSameElementsAs(all("EDGE_CURVE"));
    assertThat(uses.values())
        .allMatch(both -> both.size() == 2 && !both.get(0).equals(both.get(1)));
    return all("CLOSED_SHELL").size();
  }

  /**
   * A cylinder's or an extrusion's normal is to the right of its curve, so its face agrees with it
   * if the lower edge runs that curve forwards. A plane's outer loop runs anticlockwise about the
   * face's normal, which is tried where the loop's vertices enclose an area.
   */
  private void facesAsItsLoopRuns(String face) {
    List<String> parts = references(face);
    String surface = parts.get(parts.size() - 1);
    List<String> loop = references(reference(parts.get(0), 0));
    double turning = 0;
    if (is(surface, "PLANE")) {
      double[] normal = numbers(reference(reference(surface, 0), 1));
      for (String use : loop) {
        double[] a = point(use, true);
        double[] b = point(use, false);
        for (int i = 0; i < 3; i++) {
          turning +=
              normal[i] * (a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]);
        }
      }
    } else {
      for (String use : loop) {
        String edge = reference(use, 0);
        if (!is(reference(edge, 2), "LINE")) {
          turning -= point(use, true)[2] * (sense(use) == sense(edge) ? 1 : -1);
        }
      }
    }
    assertThat(Math.abs(turning) < 1e-6 || (turning > 0) == sense(face)).as(face).isTrue();
  }

  private double[] point(String use, boolean start) {
    return numbers(reference(vertex(use, start), 0));
  }
}
