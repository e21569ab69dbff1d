package org.camwright.internal.input.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * A file's text, with no byte-order mark and with plain line ends. This is the one place where
 * bytes become text.
 *
 * @param name what messages call the file
 * @param guessed whether the file does not say its encoding and is not UTF-8, so that a code page
 *     was assumed
 */
public record TextFile(String name, String text, Charset charset, boolean guessed) {
  public static final int MEGABYTE = 1 << 20;

  /** Returns text that is already decoded. */
  public static TextFile of(String name, String text) {
    return tidy(name, text, StandardCharsets.UTF_8, false);
  }

  /** Reads a file of at most that many megabytes, and never more than that into memory. */
  public static TextFile read(Path path, int megabytes) throws BadInput {
    return decode(path.toString(), bytes(path, megabytes));
  }

  public static byte[] bytes(Path path, int megabytes) throws BadInput {
    String name = path.toString();
    if (Files.isDirectory(path)) {
      throw new BadInput(name, 0, "this is a folder. Name a file in it");
    }
    try (InputStream in = Files.newInputStream(path)) {
      int most = megabytes * MEGABYTE;
      byte[] bytes = Files.size(path) > most ? null : in.readNBytes(most + 1);
      if (bytes == null || bytes.length > most) {
        throw new BadInput(
            name,
            0,
            "the file is larger than the limit of "
                + megabytes
                + " MB for its kind. Check that it is the right file, or save only what is needed");
      }
      return bytes;
    } catch (NoSuchFileException e) {
      throw new BadInput(name, 0, "there is no such file. Check its name and folder");
    } catch (AccessDeniedException e) {
      throw new BadInput(name, 0, "the file may not be read. Check its permissions");
    } catch (IOException e) {
      throw new BadInput(name, 0, "the file cannot be read: " + e.getMessage());
    }
  }

  public static TextFile decode(String name, byte[] bytes) throws BadInput {
    Charset charset = unicodeForm(bytes);
    TextFile file;
    try {
      // The strict decoder is far slower, and is needed only where a letter may have been replaced.
      String text = new String(bytes, charset);
      file =
          tidy(
              name,
              text.indexOf(0xFFFD) < 0
                  ? text
                  : charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString(),
              charset,
              false);
    } catch (CharacterCodingException e) {
      boolean marked = !charset.equals(StandardCharsets.UTF_8) || isMostlyUtf8(bytes);
      Charset used = marked ? charset : codePage(bytes);
      file = tidy(name, new String(bytes, used), used, true);
    }
    if (file.text.indexOf(0) >= 0) {
      throw new BadInput(
          name,
          0,
          "this is not a text file. Save a spreadsheet as CSV, a drawing as DXF or SVG, and a job as plain text");
    }
    return file;
  }

  private static TextFile tidy(String name, String text, Charset charset, boolean guessed) {
    int start = 0;
    while (start < text.length() && text.charAt(start) == 0xFEFF) {
      start++;
    }
    // DOS ends a file with Ctrl-Z, and some writers pad theirs with zeros.
    int end = text.length();
    while (end > start && (text.charAt(end - 1) == 0x1A || text.charAt(end - 1) == 0)) {
      end--;
    }
    String body = text.substring(start, end);
    return new TextFile(
        name,
        body.indexOf('\r') < 0
            ? body
            : body.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n'),
        charset,
        guessed);
  }

  private static Charset unicodeForm(byte[] bytes) {
    if (starts(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (starts(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    // Without a mark, UTF-16 shows in the zero half of each Latin letter.
    int[] zeros = new int[2];
    int looked = Math.min(bytes.length, 400);
    for (int i = 0; i < looked; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (starts(bytes, 0xFF, 0xFE) || (zeros[1] > looked / 4 && zeros[0] < zeros[1] / 8 + 1)) {
      return StandardCharsets.UTF_16LE;
    }
    if (starts(bytes, 0xFE, 0xFF) || (zeros[0] > looked / 4 && zeros[1] < zeros[0] / 8 + 1)) {
      return StandardCharsets.UTF_16BE;
    }
    return StandardCharsets.UTF_8;
  }

  /**
   * Returns whether a file is UTF-8 but for a stray byte or two, as after a paste from another
   * program.
   */
  private static boolean isMostlyUtf8(byte[] bytes) {
    return new String(bytes, StandardCharsets.UTF_8)
                .chars()
                .filter(code -> code > 127)
                .map(code -> code == 0xFFFD ? -3 : 1)
                .sum()
            >= 0
        || starts(bytes, 0xEF, 0xBB, 0xBF);
  }

  /**
   * Guesses among the Windows code pages: Cyrillic has whole words of high bytes, and Turkish has
   * ğ, ı and ş.
   */
  private static Charset codePage(byte[] bytes) {
    int run = 0;
    boolean turkish = false;
    for (byte next : bytes) {
      int code = next & 0xFF;
      run = code >= 0xC0 ? run + 1 : 0;
      if (run == 6) {
        return Charset.forName("windows-1251");
      }
      turkish |= (code | 0x20) == 0xF0 || (code | 0x20) == 0xFD || (code | 0x20) == 0xFE;
    }
    return Charset.forName(turkish ? "windows-1254" : "windows-1252");
  }

  private static boolean starts(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != mark[i]) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns a user's text for a message: short, on one line, and with nothing that a terminal would
   * act on.
   */
  public static String quoted(String text) {
    StringBuilder shown = new StringBuilder("\"");
    text.codePoints()
        .limit(60)
        .forEach(code -> shown.appendCodePoint(Character.isISOControl(code) ? '?' : code));
    return shown.append(text.length() > 60 ? "...\"" : "\"").toString();
  }
}
