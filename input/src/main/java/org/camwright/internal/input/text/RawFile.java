package org.camwright.internal.input.text;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** A file that a job names, as it was saved. Its reader decides whether it is text. */
public final class RawFile {
  private final String name;
  private final byte[] bytes;

  /** Takes what messages call the file, and bytes that nobody changes afterwards. */
  public RawFile(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  /** Returns the file that holds a text in UTF-8. */
  public static RawFile of(String name, String text) {
    return new RawFile(name, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Reads a file of at most that many megabytes, and never more than that into memory. */
  public static RawFile read(Path path, int megabytes) throws BadInput {
    return new RawFile(path.toString(), TextFile.bytes(path, megabytes));
  }

  public String name() {
    return name;
  }

  /** Returns the bytes themselves, which are not to be changed. */
  public byte[] bytes() {
    return bytes;
  }

  /** Returns whether the file begins with these characters, each taken as one byte. */
  public boolean startsWith(String mark) {
    return bytes.length >= mark.length()
        && new String(bytes, 0, mark.length(), StandardCharsets.ISO_8859_1).equals(mark);
  }

  /** Decodes the file, and refuses one that is not text. */
  public TextFile text() throws BadInput {
    return TextFile.decode(name, bytes);
  }
}
