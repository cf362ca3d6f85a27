/** Variables, sets of values, and what it means to be a constraint. */
@NullMarked
package org.gleis.api;

import org.jspecify.annotations.NullMarked;
