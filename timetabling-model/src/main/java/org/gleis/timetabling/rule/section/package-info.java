/** Pupils who stay together from one course to another. */
@NullMarked
package org.gleis.timetabling.rule.section;

import org.jspecify.annotations.NullMarked;
