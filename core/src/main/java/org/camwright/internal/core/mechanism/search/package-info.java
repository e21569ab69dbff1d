/**
 * Searches for a shaft position, or for a whole profile, that does best within a job's limits. They
 * are seeded, and so give the same answer every time.
 */
@NullMarked
package org.camwright.internal.core.mechanism.search;

import org.jspecify.annotations.NullMarked;
