/** Matching and flow algorithms, each for domains that fit one word and for any domains. */
@NullMarked
package org.gleis.propagators.scheduling.flow;

import org.jspecify.annotations.NullMarked;
