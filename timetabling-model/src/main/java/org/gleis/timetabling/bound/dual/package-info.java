/** A Lagrangian bound: the school falls into pieces once clashes have prices instead. */
@NullMarked
package org.gleis.timetabling.bound.dual;

import org.jspecify.annotations.NullMarked;
