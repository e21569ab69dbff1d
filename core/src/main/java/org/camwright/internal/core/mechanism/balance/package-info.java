/**
 * The forces in a four-bar, and its balancing after Berkof and Lowen. Masses and forces are in SI
 * units.
 */
@NullMarked
package org.camwright.internal.core.mechanism.balance;

import org.jspecify.annotations.NullMarked;
