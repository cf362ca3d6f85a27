/** Measures what tracks are worth: the paper's Table 4, and experiments past it. */
@NullMarked
package org.gleis.timetabling.study;

import org.jspecify.annotations.NullMarked;
