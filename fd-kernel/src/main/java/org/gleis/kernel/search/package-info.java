/** What the search methods know of a model, and how they share time and nogoods. Internal. */
@NullMarked
package org.gleis.kernel.search;

import org.jspecify.annotations.NullMarked;
