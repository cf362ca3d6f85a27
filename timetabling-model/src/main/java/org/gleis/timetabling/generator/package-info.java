/** Draws German grammar schools from profiles. */
@NullMarked
package org.gleis.timetabling.generator;

import org.jspecify.annotations.NullMarked;
