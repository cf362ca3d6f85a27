/** A plugin's named constraint as a rule. */
@NullMarked
package org.gleis.timetabling.rule.constraint;

import org.jspecify.annotations.NullMarked;
