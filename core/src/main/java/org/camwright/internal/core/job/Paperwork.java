package org.camwright.internal.core.job;

import java.util.OptionalDouble;

/**
 * How the drawings are issued. The texts go in the title block, and may be empty.
 *
 * @param profileTolerance the whole width of the band in which a cam's working surface must lie,
 *     half on each side of the exact outline
 */
public record Paperwork(
    Paper paper,
    DxfVersion dxf,
    String number,
    String revision,
    String author,
    String date,
    OptionalDouble profileTolerance) {
  /** Returns paperwork that states no tolerance. */
  public Paperwork(
      Paper paper, DxfVersion dxf, String number, String revision, String author, String date) {
    this(paper, dxf, number, revision, author, date, OptionalDouble.empty());
  }

  /** A sheet size, in millimetres, lying on its long side. */
  public enum Paper {
    A4(297, 210),
    A3(420, 297),
    LETTER(279.4, 215.9);

    private final double width;
    private final double height;

    Paper(double width, double height) {
      this.width = width;
      this.height = height;
    }

    public double width() {
      return width;
    }

    public double height() {
      return height;
    }
  }

  /** A release of the DXF format. */
  public enum DxfVersion {
    R2000,
    R12
  }

  public static final Paperwork PLAIN = new Paperwork(Paper.A4, DxfVersion.R2000, "", "", "", "");
}
