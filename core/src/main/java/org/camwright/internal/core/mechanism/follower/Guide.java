package org.camwright.internal.core.mechanism.follower;

import org.camwright.internal.core.units.Limit;

/**
 * The guide of a translating follower: its length, the follower's greatest overhang, the friction,
 * and the least efficiency that is allowed.
 */
public record Guide(double length, double overhang, double friction, Limit efficiency) {

  private double wedging() {
    return friction * (1 + 2 * overhang / length);
  }

  /** Returns the pressure angle at which the follower jams, in radians. */
  public double jamAngle() {
    return Math.atan2(1, wedging());
  }

  /**
   * Returns the friction that one unit of contact force raises: by its side thrust, and on a face
   * by acting off the stem.
   */
  public double drag(Contact contact) {
    return wedging() * Math.sin(contact.pressureAngle())
        + (contact.mount() instanceof Mount.Face
            ? 2 * friction * Math.abs(contact.alongFace()) / length
            : 0);
  }

  /**
   * Returns Q / (P cos α): the share of the driving force that is left for the load. It jams at
   * zero.
   */
  public double efficiency(Contact contact) {
    return 1 - drag(contact) / contact.lever();
  }

  /**
   * Returns the friction at which the efficiency just keeps its limit, given what it is now. The
   * loss is in step with the friction.
   */
  public double allowedFriction(double present) {
    return friction * (1 - efficiency.value()) / (1 - present);
  }
}
