package org.camwright.internal.input.svg;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.camwright.internal.input.outline.Sketch;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.RawFile;
import org.camwright.internal.input.text.TextFile;

/**
 * Opens an SVG file, which as SVGZ is packed with gzip. Its first bytes tell, whatever its name.
 */
public final class SvgFile {
  private static final String GZIP_MARK = "\u001f\u008b";

  private SvgFile() {}

  public static boolean isNamedSo(RawFile file) {
    return Stream.of(".svg", ".svgz").anyMatch(CssText.lower(file.name())::endsWith);
  }

  /** Returns the file's text, and never unpacks more than the limit of a drawing. */
  public static TextFile text(RawFile file) throws BadInput {
    if (!file.startsWith(GZIP_MARK)) {
      return file.text();
    }
    int most = Sketch.MOST_MEGABYTES * TextFile.MEGABYTE;
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(file.bytes()))) {
      byte[] bytes = in.readNBytes(most + 1);
      if (bytes.length > most) {
        throw new BadInput(
            file.name(),
            0,
            "unpacked, the file is larger than the limit of "
                + Sketch.MOST_MEGABYTES
                + " MB. Save the cam alone");
      }
      return TextFile.decode(file.name(), bytes);
    } catch (IOException e) {
      throw new BadInput(
          file.name(),
          0,
          "the compressed file is damaged or cut short. Save it again as plain SVG");
    }
  }
}
