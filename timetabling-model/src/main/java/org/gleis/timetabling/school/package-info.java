/** A school and its rules, whatever file they came from. Things refer to each other by index. */
@NullMarked
package org.gleis.timetabling.school;

import org.jspecify.annotations.NullMarked;
