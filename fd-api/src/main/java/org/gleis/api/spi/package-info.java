/** What a plugin implements, and what the kernel hands to it. */
@NullMarked
package org.gleis.api.spi;

import org.jspecify.annotations.NullMarked;
