/** Wording that the messages of several modules share. */
@NullMarked
package org.gleis.kernel.text;

import org.jspecify.annotations.NullMarked;
