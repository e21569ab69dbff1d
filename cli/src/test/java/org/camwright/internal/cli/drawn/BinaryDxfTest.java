package org.camwright.internal.cli.drawn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.camwright.internal.core.Tools;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.RawFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BinaryDxfTest {
  private static final String SAVE =
      """
      import ezdxf
      for version in ('R12', 'R2000', 'R2018'):
          doc = ezdxf.new(version, setup=True, units=4)
          doc.layers.add('Nocken \\u00e4')
          doc.layers.add('cold').freeze()
          doc.blocks.new('bore').add_circle((0, 0), 4)
          space = doc.modelspace()
          cam = space.add_polyline2d(
              [(0, -17, 0), (9, -17, 1), (9, 17, 0), (0, 17, 1)], format='xyb', close=True,
              dxfattribs={'layer': 'Nocken \\u00e4'})
          cam.set_xdata('ACAD', [(1000, 'a'), (1004, b'\\0\\n\\xff'), (1040, 1.5), (1070, 7), (1071, 70000)])
          space.add_blockref('bore', (1, 2))
          space.add_circle((0, 0), 60, dxfattribs={'layer': 'cold'})
          space.add_text('EOF')
          if version != 'R12':
              space.add_ellipse((14, 0), (3, 1), 0.5)
          doc.saveas(version + '.dxf')
          doc.saveas(version + '-binary.dxf', fmt='bin')
      """;

  private static RawFile named(byte[] bytes) {
    return new RawFile("cam.dxf", bytes);
  }

  @Test
  void bothWidthsOfCodeReadAsTheTextDoes(@TempDir Path folder) throws BadInput {
    var saved = Tools.run(folder, Tools.pythonWithEzdxf(), "-c", SAVE);
    assertThat(saved.status()).as("%s", saved).isZero();
    for (String version : List.of("R12", "R2000", "R2018")) {
      String keys = "layer = 'Nocken ä'";
      Drawn text = Drawn.of(named(RawFile.read(folder.resolve(version + ".dxf"), 1).bytes()), keys);
      Drawn binary =
          Drawn.of(named(RawFile.read(folder.resolve(version + "-binary.dxf"), 1).bytes()), keys);
      assertThat(binary.report()).isEqualTo(text.report());
      assertThat(binary.number("profile.min_radius")).isCloseTo(17, within(1e-9));
      assertThat(binary.number("outline.holes")).isEqualTo(version.equals("R12") ? 1 : 2);
    }
  }

  /** Returns a circle with two-byte codes, after so many groups of flags. */
  private static byte[] circle(double radius, int flags) {
    ByteBuffer out = ByteBuffer.allocate(200 + 3 * flags).order(ByteOrder.LITTLE_ENDIAN);
    out.put(
        "AutoCAD Binary DXF\r\n\032\0\0\0SECTION\0\2\0ENTITIES\0\0\0CIRCLE\0"
            .getBytes(StandardCharsets.US_ASCII));
    for (int i = 0; i < flags; i++) {
      out.putShort((short) 290).put((byte) 100);
    }
    out.putShort((short) 40).putDouble(radius);
    out.put("\0\0ENDSEC\0\0\0EOF\0".getBytes(StandardCharsets.US_ASCII));
    return Arrays.copyOf(out.array(), out.position());
  }

  @Test
  void aFileThatIsCutAnywhereInItsEntitiesIsRefused() throws BadInput {
    byte[] whole = circle(25, 0);
    assertThat(Drawn.of(named(whole), "").number("profile.min_radius")).isEqualTo(25);
    for (int length = 22; length < whole.length - "\0\0EOF\0".length(); length++) {
      RawFile cut = named(Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> Drawn.of(cut, "")).hasMessageContaining("ends early");
    }
  }

  @Test
  void damageAndSizeAreRefusedByName() {
    byte[] damaged = circle(25, 0);
    damaged[33] = 0x7F;
    assertThatThrownBy(() -> Drawn.of(named(damaged), ""))
        .hasMessageContaining("damaged at byte 32");
    assertThatThrownBy(() -> Drawn.of(named(circle(Double.NaN, 0)), ""))
        .hasMessageContaining("expected a number in this CIRCLE");
    assertThatThrownBy(() -> Drawn.of(named(circle(25, 4_200_000)), ""))
        .hasMessageContaining("limit of 32 MB");
  }
}
