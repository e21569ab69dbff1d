package org.camwright.internal.core.report.cam;

import org.camwright.internal.core.mechanism.profile.Origin;

/** The few words with which a cam's drawing says what its shape is. */
final class OriginWords implements Origin.Visitor<String> {
  @Override
  public String of(Origin.Given origin) {
    return origin.title();
  }

  @Override
  public String of(Origin.Polygon origin) {
    return (origin.regular() ? "" : "Irregular ")
        + "Reuleaux polygon, "
        + origin.sides()
        + " sides";
  }

  @Override
  public String of(Origin.Searched origin) {
    return "Odd harmonics to order " + origin.highestOrder() + ", found by search";
  }

  @Override
  public String of(Origin.Follower origin) {
    return "Envelope of the "
        + (origin.second() ? "second " : "")
        + "follower for the motion program";
  }

  @Override
  public String of(Origin.HalfProgram origin) {
    return "Constant-breadth envelope for the motion program";
  }
}
