/** The {@code basic.*} pruners, which use nothing but the plugin API. */
@NullMarked
package org.gleis.kernel.basic;

import org.jspecify.annotations.NullMarked;
