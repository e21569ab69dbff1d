/**
 * What is reported of a four-bar's forces and balance, with its counterweights and flywheels as
 * parts.
 */
@NullMarked
package org.camwright.internal.core.report.balance;

import org.jspecify.annotations.NullMarked;
