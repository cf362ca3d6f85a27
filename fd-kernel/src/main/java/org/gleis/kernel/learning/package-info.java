/** Lazy clause generation: conflict analysis, nogoods and activities. Internal. */
@NullMarked
package org.gleis.kernel.learning;

import org.jspecify.annotations.NullMarked;
