package org.camwright.internal.core.job;

import java.util.Optional;
import java.util.OptionalDouble;
import org.camwright.internal.core.part.PartId;
import org.camwright.internal.core.units.Units;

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
    OptionalDouble profileTolerance,
    Requirements requirements,
    Optional<Projection> projection,
    Optional<Logo> logo) {
  /** Returns paperwork that states no tolerance. */
  public Paperwork(
      Paper paper, DxfVersion dxf, String number, String revision, String author, String date) {
    this(
        paper,
        dxf,
        number,
        revision,
        author,
        date,
        OptionalDouble.empty(),
        Requirements.USUAL,
        Optional.empty(),
        Optional.empty());
  }

  /** Where a second view stands: beyond the part as it is looked at, or on the near side. */
  public enum Projection {
    FIRST_ANGLE,
    THIRD_ANGLE
  }

  /** Returns the job's projection, or else the one that is usual where its units are. */
  public Projection projection(Units units) {
    return projection.orElse(units == Units.MM ? Projection.FIRST_ANGLE : Projection.THIRD_ANGLE);
  }

  /** Returns a part's drawing number, which follows the job's as its files' names do. */
  public String number(PartId part, String otherwise) {
    String main = number.isEmpty() ? otherwise : number;
    return main.isEmpty() ? "" : part.qualify(main, "-");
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
