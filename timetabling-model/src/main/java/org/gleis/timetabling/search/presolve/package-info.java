/**
 * Settles before the search what the hard rules leave no choice about in open splits and staff. It
 * reads the terms of rules, and knows no family.
 */
@NullMarked
package org.gleis.timetabling.search.presolve;

import org.jspecify.annotations.NullMarked;
