package org.camwright.internal.input.outline;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.TextFile;

/**
 * Writes a binary DXF out as the text that it stands for, so that one reader reads both forms.
 *
 * <p>A group's code takes one byte up to R12, with 255 before a longer one, and two bytes since.
 * The code decides the type of the value. Numbers have their low byte first, and text ends at a
 * zero. Chunks of raw bytes are left empty, since they hold no curve that is read.
 */
final class DxfBinary {
  /** What such a file begins with. */
  static final String MARK = "AutoCAD Binary DXF\r\n\032\0";

  private static final int LONG_CODE = 255;
  private static final int LAST_CODE = 1071;

  /** The types of value other than text, each with its codes as pairs of first and last. */
  private enum Type {
    TEXT,
    DOUBLE(10, 59, 110, 149, 210, 239, 460, 469, 1010, 1059),
    BYTE(290, 299),
    SHORT(60, 79, 170, 179, 270, 289, 370, 389, 400, 409, 1060, 1070),
    INT(90, 99, 420, 429, 440, 459, 1071, 1071),
    LONG(160, 169),
    CHUNK(310, 319, 1004, 1004);

    private static final Type[] BY_CODE = new Type[LAST_CODE + 1];

    static {
      Arrays.fill(BY_CODE, TEXT);
      for (Type type : values()) {
        for (int i = 0; i < type.codes.size(); i += 2) {
          Arrays.fill(BY_CODE, type.codes.get(i), type.codes.get(i + 1) + 1, type);
        }
      }
    }

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Integer> codes;

    Type(Integer... codes) {
      this.codes = List.of(codes);
    }
  }

  private DxfBinary() {}

  static TextFile asText(String name, byte[] bytes) throws BadInput {
    ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).position(MARK.length());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    // The first group is a section's 0 or a comment's 999, which shows how wide a code is.
    int first = in.remaining() < 2 ? 0 : Short.toUnsignedInt(in.getShort(MARK.length()));
    boolean narrow = first > LAST_CODE;
    try {
      for (boolean ended = false; !ended && in.hasRemaining(); ) {
        int at = in.position();
        int code = narrow ? Byte.toUnsignedInt(in.get()) : LONG_CODE;
        code = code == LONG_CODE ? Short.toUnsignedInt(in.getShort()) : code;
        if (code > LAST_CODE) {
          throw new BadInput(
              name, 0, "the binary DXF is damaged at byte " + at + ". Save or copy it again");
        }
        String value = value(Type.BY_CODE[code], in);
        out.writeBytes((code + "\n" + value + "\n").getBytes(StandardCharsets.ISO_8859_1));
        ended = code == 0 && value.equals("EOF");
        if (out.size() > Sketch.MOST_MEGABYTES * TextFile.MEGABYTE) {
          throw new BadInput(
              name,
              0,
              "as text, this binary DXF is larger than the limit of "
                  + Sketch.MOST_MEGABYTES
                  + " MB. Save the cam alone");
        }
      }
    } catch (BufferUnderflowException e) {
      throw DxfRecord.cutShort(name, 0);
    }
    return TextFile.decode(name, out.toByteArray());
  }

  /** Text comes back with one letter for each byte, and is decoded with the whole file. */
  private static String value(Type type, ByteBuffer in) {
    return switch (type) {
      case DOUBLE -> Double.toString(in.getDouble());
      case BYTE -> Byte.toString(in.get());
      case SHORT -> Short.toString(in.getShort());
      case INT -> Integer.toString(in.getInt());
      case LONG -> Long.toString(in.getLong());
      case CHUNK -> {
        in.get(new byte[Byte.toUnsignedInt(in.get())]);
        yield "";
      }
      case TEXT -> {
        StringBuilder text = new StringBuilder();
        for (int next = in.get(); next != 0; next = in.get()) {
          text.append(next == '\n' || next == '\r' ? ' ' : (char) (next & 0xFF));
        }
        yield text.toString();
      }
    };
  }
}
