package org.camwright.internal.input.svg;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DocumentLimits;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.AWTError;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.camwright.internal.input.outline.Sketch;

/** Renders SVG with jsvg. This is the only class of the reader that needs graphics libraries. */
final class Picture {
  /** jsvg would write to the terminal about what it does not know. The comparison tells instead. */
  private static final Logger LOG = Logger.getLogger("com.github.weisj.jsvg");

  /** The source is already within smaller limits of its own. */
  private static final DocumentLimits LIMITS = new DocumentLimits(200, 200, Sketch.MOST_EDGES);

  private Picture() {}

  /**
   * Returns the pixels by rows, as ARGB with the colours multiplied by alpha, on a clear ground.
   */
  static int[] render(String content, int width, int height) {
    return render(content, width, height, true);
  }

  /** Takes whether edges are blended. If not, a pixel has only a colour that the content gives. */
  static int[] render(String content, int width, int height, boolean blended) {
    LOG.setLevel(Level.OFF);
    String svg =
        "<svg xmlns='"
            + SvgParser.SVG
            + "' width='"
            + width
            + "' height='"
            + height
            + "'>"
            + content
            + "</svg>";
    SVGDocument document =
        Objects.requireNonNull(
            new SVGLoader()
                .load(
                    new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)),
                    null,
                    LoaderContext.builder()
                        .externalResourcePolicy(ResourcePolicy.DENY_ALL)
                        .documentLimits(LIMITS)
                        .build()));
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
    Graphics2D graphics = graphics(image);
    try {
      graphics.setRenderingHint(
          RenderingHints.KEY_ANTIALIASING,
          blended ? RenderingHints.VALUE_ANTIALIAS_ON : RenderingHints.VALUE_ANTIALIAS_OFF);
      graphics.setRenderingHint(
          RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
      document.render(null, graphics, new ViewBox(0, 0, width, height));
    } finally {
      graphics.dispose();
    }
    return (int[]) image.getRaster().getDataElements(0, 0, width, height, null);
  }

  /** A screen that cannot be reached counts as a missing library: callers can name no AWT class. */
  private static Graphics2D graphics(BufferedImage image) {
    try {
      return image.createGraphics();
    } catch (AWTError e) {
      throw new LinkageError("no graphics", e);
    }
  }
}
