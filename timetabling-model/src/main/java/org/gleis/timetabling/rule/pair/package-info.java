/** Relations between the times of two lessons. */
@NullMarked
package org.gleis.timetabling.rule.pair;

import org.jspecify.annotations.NullMarked;
