/** Takes a school with courses to a form that the searches know, and its timetables back. */
@NullMarked
package org.gleis.timetabling.cutting;

import org.jspecify.annotations.NullMarked;
