/** Builds models and solves them: start with {@link org.gleis.kernel.Model}. */
@NullMarked
package org.gleis.kernel;

import org.jspecify.annotations.NullMarked;
