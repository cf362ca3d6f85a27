/** The bundled constraints, as immutable data. Tasks and rectangles are half-open. */
@NullMarked
package org.gleis.api.constraint;

import org.jspecify.annotations.NullMarked;
