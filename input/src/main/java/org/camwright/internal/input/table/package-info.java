/** Tables of numbers, from text files and workbooks, read as points or as lifts. */
@NullMarked
package org.camwright.internal.input.table;

import org.jspecify.annotations.NullMarked;
