/** The value sweep for rectangles, on a grid of words and for any domains. */
@NullMarked
package org.gleis.propagators.placement;

import org.jspecify.annotations.NullMarked;
