package org.camwright.internal.export.format;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.camwright.internal.export.solid.Mesh;

/** Writes a mesh as binary STL. The format has no units, and every slicer takes millimetres. */
public final class StlWriter {
  private static final int HEADER = 80;
  private static final int TRIANGLE = 50;

  private StlWriter() {}

  /**
   * Takes a remark in ASCII for the header. That must not be a user's text, since readers act on
   * words there, such as "solid" and "COLOR=".
   */
  public static byte[] write(Mesh mesh, String remark) {
    ByteBuffer out =
        ByteBuffer.allocate(HEADER + Integer.BYTES + TRIANGLE * mesh.triangles().size())
            .order(ByteOrder.LITTLE_ENDIAN);
    String header = "Camwright, millimetres: " + remark + " ".repeat(HEADER);
    out.put(header.getBytes(StandardCharsets.US_ASCII), 0, HEADER).putInt(mesh.triangles().size());
    for (Mesh.Triangle triangle : mesh.triangles()) {
      Mesh.Vertex a = mesh.vertices().get(triangle.first());
      Mesh.Vertex b = mesh.vertices().get(triangle.second());
      Mesh.Vertex c = mesh.vertices().get(triangle.third());
      for (Mesh.Vertex vector : List.of(normal(a, b, c), a, b, c)) {
        out.putFloat(vector.x()).putFloat(vector.y()).putFloat(vector.z());
      }
      out.putShort((short) 0);
    }
    return out.array();
  }

  private static Mesh.Vertex normal(Mesh.Vertex a, Mesh.Vertex b, Mesh.Vertex c) {
    double[] u = between(a, b);
    double[] v = between(a, c);
    double x = u[1] * v[2] - u[2] * v[1];
    double y = u[2] * v[0] - u[0] * v[2];
    double z = u[0] * v[1] - u[1] * v[0];
    double length = Math.sqrt(x * x + y * y + z * z);
    return new Mesh.Vertex((float) (x / length), (float) (y / length), (float) (z / length));
  }

  private static double[] between(Mesh.Vertex from, Mesh.Vertex to) {
    return new double[] {
      (double) to.x() - from.x(), (double) to.y() - from.y(), (double) to.z() - from.z()
    };
  }
}
