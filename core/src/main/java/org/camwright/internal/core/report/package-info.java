/**
 * Judgement: the results, checks and sheets that a calculation is reported as, in a form that no
 * writer needs to know the mechanism for. This package holds what all mechanisms share, and each
 * has one of its own below it.
 */
@NullMarked
package org.camwright.internal.core.report;

import org.jspecify.annotations.NullMarked;
