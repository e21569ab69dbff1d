package org.camwright.internal.core.job;

/** How the drawings are issued. The texts go in the title block, and may be empty. */
public record Paperwork(
    Paper paper, DxfVersion dxf, String number, String revision, String author, String date) {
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
