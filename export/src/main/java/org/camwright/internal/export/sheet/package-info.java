/** The pages of the PDF. They draw what any study gives, so a new mechanism needs no new page. */
@NullMarked
package org.camwright.internal.export.sheet;

import org.jspecify.annotations.NullMarked;
