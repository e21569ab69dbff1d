package org.camwright.internal.input.job;

import java.util.Locale;
import java.util.Optional;
import org.camwright.internal.core.geometry.UnsoundDesign;
import org.camwright.internal.core.geometry.outline.PointFit;
import org.camwright.internal.core.mechanism.profile.Profile;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.input.declaration.OutlineFile;
import org.camwright.internal.input.keys.CamKeys;
import org.camwright.internal.input.outline.DrawnOutline;
import org.camwright.internal.input.outline.DxfReader;
import org.camwright.internal.input.outline.Sketch;
import org.camwright.internal.input.svg.SvgReader;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.RawFile;
import org.camwright.internal.input.toml.Table;

/** Reads a [cam] whose outline is in a DXF or an SVG. */
record DrawingCam(Reading reading, FileScale scales, Findings findings) {
  static boolean isDrawing(RawFile file) {
    return hasExtension(file, ".dxf") || hasExtension(file, ".svg");
  }

  private static boolean hasExtension(RawFile file, String extension) {
    return file.name().toLowerCase(Locale.ROOT).endsWith(extension);
  }

  /**
   * Returns the profile, unless the job has a fault.
   *
   * @param given the file's name as the job has it
   */
  Optional<Profile> profile(RawFile file, String given, String description)
      throws BadInput, UnsoundDesign {
    Table cam = reading.cam();
    boolean svg = hasExtension(file, ".svg");
    reading.document().learn(OutlineFile.DRAWING);
    if (svg) {
      reading.document().learn(OutlineFile.SVG);
    }
    Sketch sketch =
        svg ? SvgReader.read(file.text(), cam.optional(CamKeys.DPI)) : DxfReader.read(file.text());
    double scale = scales.of(sketch.millimetres(), sketch.guess());
    DrawnOutline choice =
        new DrawnOutline(
            given,
            cam.optional(CamKeys.CONTOUR),
            cam.given(CamKeys.LAYER).orElse(""),
            cam.number(CamKeys.MAX_GAP),
            cam.get(CamKeys.HOLES),
            cam.given(CamKeys.SMOOTH),
            new PointFit(0, cam.optional(CamKeys.PRECISION), reading.tolerance(), reading.units()),
            reading.tolerance(),
            reading.units());
    if (!reading.isSound()) {
      return Optional.empty();
    }
    return Optional.of(choice.of(sketch.scaled(scale), description, findings));
  }
}
