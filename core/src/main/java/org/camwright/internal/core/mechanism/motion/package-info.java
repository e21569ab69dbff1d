/** Motion laws, and programs of rises, falls and dwells. Nothing here knows the follower. */
@NullMarked
package org.camwright.internal.core.mechanism.motion;

import org.jspecify.annotations.NullMarked;
