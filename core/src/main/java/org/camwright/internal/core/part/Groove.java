package org.camwright.internal.core.part;

import org.camwright.internal.core.geometry.curve.Curve;

/** A closed track of even width in a part's face, between two walls that both run anticlockwise. */
public record Groove(Curve inner, Curve outer, double width, double depth) {}
