/** Which pruners there are, where they come from, and how properties configure them. */
@NullMarked
package org.gleis.kernel.config;

import org.jspecify.annotations.NullMarked;
