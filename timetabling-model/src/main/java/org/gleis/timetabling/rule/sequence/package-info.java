/** Limits on how lessons follow each other. */
@NullMarked
package org.gleis.timetabling.rule.sequence;

import org.jspecify.annotations.NullMarked;
