/**
 * What is reported of a follower: its motion, guide and forces, its picture, and its yoke as a
 * part.
 */
@NullMarked
package org.camwright.internal.core.report.follower;

import org.jspecify.annotations.NullMarked;
