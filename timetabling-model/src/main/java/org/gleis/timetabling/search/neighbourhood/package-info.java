/** Large neighbourhood search: the kernel moves some lessons, in a small model of their own. */
@NullMarked
package org.gleis.timetabling.search.neighbourhood;

import org.jspecify.annotations.NullMarked;
