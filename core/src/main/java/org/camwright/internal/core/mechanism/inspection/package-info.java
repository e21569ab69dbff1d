/**
 * A made cam against its exact outline. A {@code Measurement} gives {@code Deviation}s from the
 * {@code Nominal}; {@code BestFit} finds how the cam lay; a {@code Survey} of each wall says what
 * is known between the points; and from those come the errors of breadth and of motion.
 */
@NullMarked
package org.camwright.internal.core.mechanism.inspection;

import org.jspecify.annotations.NullMarked;
