package org.camwright.internal.export.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.export.solid.Mesh;

/** Writes a mesh as 3MF: a zip of the model, in millimetres, and the two files that lead to it. */
public final class ThreeMfWriter {
  private static final String XML = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

  private static final String TYPES =
      """
      <!-- Written by Camwright -->
      <Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
      <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
      <Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/>
      </Types>
      """;

  private static final String RELATIONSHIPS =
      """
      <Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
      <Relationship Id="model" Target="/3D/3dmodel.model" Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/>
      </Relationships>
      """;

  /** Far finer than any two vertices are apart, so that the mesh is the same as the STL's. */
  private static final int DECIMALS = 7;

  /** Every entry has this time, in no zone, so that the bytes repeat. */
  private static final LocalDateTime TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private ThreeMfWriter() {}

  public static byte[] write(Mesh mesh, String name) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      // The first is not compressed, so that the file's first bytes show who wrote it.
      add(zip, "[Content_Types].xml", TYPES, ZipEntry.STORED);
      add(zip, "_rels/.rels", RELATIONSHIPS, ZipEntry.DEFLATED);
      add(zip, "3D/3dmodel.model", model(mesh, XmlText.attribute(name)), ZipEntry.DEFLATED);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void add(ZipOutputStream zip, String name, String xml, int method)
      throws IOException {
    byte[] content = (XML + xml).getBytes(StandardCharsets.UTF_8);
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(TIME);
    entry.setMethod(method);
    CRC32 sum = new CRC32();
    sum.update(content);
    entry.setCrc(sum.getValue());
    entry.setSize(content.length);
    zip.putNextEntry(entry);
    zip.write(content);
  }

  private static String model(Mesh mesh, String name) {
    StringBuilder xml =
        new StringBuilder("<model unit=\"millimeter\" xml:lang=\"en-US\"")
            .append(" xmlns=\"http://schemas.microsoft.com/3dmanufacturing/core/2015/02\">\n")
            .append("<metadata name=\"Title\">" + name + "</metadata>\n")
            .append("<metadata name=\"Application\">Camwright</metadata>\n")
            .append("<resources>\n<object id=\"1\" type=\"model\" name=\"" + name + "\">\n")
            .append("<mesh>\n<vertices>\n");
    for (Mesh.Vertex vertex : mesh.vertices()) {
      xml.append("<vertex x=\"" + Decimals.trimmed(vertex.x(), DECIMALS))
          .append("\" y=\"" + Decimals.trimmed(vertex.y(), DECIMALS))
          .append("\" z=\"" + Decimals.trimmed(vertex.z(), DECIMALS) + "\"/>\n");
    }
    xml.append("</vertices>\n<triangles>\n");
    for (Mesh.Triangle triangle : mesh.triangles()) {
      xml.append("<triangle v1=\"" + triangle.first())
          .append("\" v2=\"" + triangle.second())
          .append("\" v3=\"" + triangle.third() + "\"/>\n");
    }
    return xml.append("</triangles>\n</mesh>\n</object>\n</resources>\n")
        .append("<build>\n<item objectid=\"1\"/>\n</build>\n</model>\n")
        .toString();
  }
}
