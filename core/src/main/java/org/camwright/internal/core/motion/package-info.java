/** Motion laws, and programs of rises, falls and dwells. Nothing here knows the follower. */
@NullMarked
package org.camwright.internal.core.motion;

import org.jspecify.annotations.NullMarked;
