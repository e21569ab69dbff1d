package org.camwright.internal.core.report.cam;

import java.util.Optional;
import org.camwright.internal.core.mechanism.cam.Undercut;

/**
 * Words the changes that clear a cam's checks, which depend on how its shape was had. Each is
 * followed by "clears it" or "lowers it".
 */
public interface CamCures {
  String forUndercut(Undercut undercut);

  /** Takes the radius that the limit asks for. */
  String forRadius(double wanted);

  String forCorners();

  String forPressure();

  /** Returns a size of cam at which the guide keeps its efficiency, if there is one. */
  Optional<String> forEfficiency();

  /** Returns a size of cam at which every wall is thick enough, if there is one. */
  Optional<String> forWall();
}
