/**
 * What an analysis gives, in a form that no writer needs to know the mechanism for: results,
 * checks, and sheets of bodies and plots.
 */
@NullMarked
package org.camwright.internal.core.report;

import org.jspecify.annotations.NullMarked;
