/** Small tools of local search that know nothing of schools. */
@NullMarked
package org.gleis.timetabling.search.local.support;

import org.jspecify.annotations.NullMarked;
