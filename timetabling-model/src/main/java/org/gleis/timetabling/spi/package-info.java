/**
 * What a family of school rules implements, and what it may use. A family needs {@link
 * org.gleis.timetabling.spi.RuleFamily} and the four abstract methods of {@link
 * org.gleis.timetabling.spi.Condition}; all else only makes it faster.
 */
@NullMarked
package org.gleis.timetabling.spi;

import org.jspecify.annotations.NullMarked;
