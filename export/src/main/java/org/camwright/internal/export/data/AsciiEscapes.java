package org.camwright.internal.export.data;

import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Has every control character written by its code, where Jackson has short forms for some. */
final class AsciiEscapes extends CharacterEscapes {
  private static final long serialVersionUID = 1;
  private static final int DELETE = 0x7f;

  private final int[] codes = standardAsciiEscapesForJSON();

  AsciiEscapes() {
    Arrays.fill(codes, 0, ' ', ESCAPE_STANDARD);
    codes[DELETE] = ESCAPE_STANDARD;
  }

  @Override
  public int[] getEscapeCodesForAscii() {
    return codes;
  }

  @Override
  public @Nullable SerializableString getEscapeSequence(int letter) {
    return null;
  }
}
