package org.camwright.internal.cli.solid;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** A mesh, read from STL or 3MF by none of the program's own code. Each three corners are one. */
record Triangles(List<Vector3D> corners) {
  static Triangles ofStl(Path file) throws IOException {
    ByteBuffer in = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
    assertThat(in.capacity()).isEqualTo(84 + 50 * in.position(80).getInt());
    List<Vector3D> corners = new ArrayList<>();
    for (; in.hasRemaining(); in.getShort()) {
      Vector3D normal = next(in);
      Vector3D a = next(in);
      Vector3D b = next(in);
      Vector3D c = next(in);
      assertThat(b.subtract(a).crossProduct(c.subtract(a)).normalize().distance(normal) < 1e-6)
          .isTrue();
      corners.addAll(List.of(a, b, c));
    }
    return new Triangles(corners);
  }

  private static Vector3D next(ByteBuffer in) {
    return new Vector3D(in.getFloat(), in.getFloat(), in.getFloat());
  }

  static Triangles of3mf(Path file) throws IOException {
    Element model = model(file);
    assertThat(model.getAttribute("unit")).isEqualTo("millimeter");
    List<Vector3D> vertices = new ArrayList<>();
    for (Element vertex : elements(model, "vertex")) {
      vertices.add(new Vector3D(number(vertex, "x"), number(vertex, "y"), number(vertex, "z")));
    }
    List<Vector3D> corners = new ArrayList<>();
    for (Element triangle : elements(model, "triangle")) {
      for (String corner : List.of("v1", "v2", "v3")) {
        corners.add(vertices.get(Integer.parseInt(triangle.getAttribute(corner))));
      }
    }
    assertThat(new HashSet<>(vertices).size()).isEqualTo(vertices.size());
    return new Triangles(corners);
  }

  /** Returns the model that a 3MF file's relationship leads to. */
  static Element model(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      assertThat(elements(xml(zip, "[Content_Types].xml"), "Default"))
          .extracting(type -> type.getAttribute("Extension"))
          .containsExactly("rels", "model");
      Element start = elements(xml(zip, "_rels/.rels"), "Relationship").get(0);
      return xml(zip, start.getAttribute("Target").substring(1));
    }
  }

  private static Element xml(ZipFile zip, String name) throws IOException {
    try {
      return DocumentBuilderFactory.newDefaultInstance()
          .newDocumentBuilder()
          .parse(zip.getInputStream(zip.getEntry(name)))
          .getDocumentElement();
    } catch (ParserConfigurationException | SAXException e) {
      throw new AssertionError(e);
    }
  }

  static List<Element> elements(Element within, String name) {
    NodeList nodes = within.getElementsByTagName(name);
    List<Element> elements = new ArrayList<>();
    for (int i = 0, count = nodes.getLength(); i < count; i++) {
      elements.add((Element) nodes.item(i));
    }
    return elements;
  }

  private static double number(Element element, String name) {
    return Double.parseDouble(element.getAttribute(name));
  }

  /** Returns whether each edge is used once each way. */
  boolean isWatertight() {
    Set<List<Vector3D>> edges = new HashSet<>();
    for (int i = 0; i < corners.size(); i++) {
      edges.add(List.of(corners.get(i), corners.get(i % 3 == 2 ? i - 2 : i + 1)));
    }
    return edges.size() == corners.size()
        && edges.stream().allMatch(edge -> edges.contains(List.of(edge.get(1), edge.get(0))));
  }

  double volume() {
    double volume = 0;
    for (int i = 0; i < corners.size(); i += 3) {
      volume += corners.get(i).dotProduct(corners.get(i + 1).crossProduct(corners.get(i + 2))) / 6;
    }
    return volume;
  }

  /** Returns the area of the upright triangles. */
  double wallArea() {
    double area = 0;
    for (int i = 0; i < corners.size(); i += 3) {
      Vector3D a = corners.get(i);
      Vector3D normal = corners.get(i + 1).subtract(a).crossProduct(corners.get(i + 2).subtract(a));
      area += Math.hypot(normal.getX(), normal.getY()) / 2;
    }
    return area;
  }
}
