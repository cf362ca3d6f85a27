/**
 * A school as variables and constraints, and the kernel's searches on them. It knows no rule
 * family.
 */
@NullMarked
package org.gleis.timetabling.search.kernel;

import org.jspecify.annotations.NullMarked;
