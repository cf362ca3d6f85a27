/** Makes a school's open choices of doubles, weeks and teachers before any lesson is placed. */
@NullMarked
package org.gleis.timetabling.search.allocation;

import org.jspecify.annotations.NullMarked;
