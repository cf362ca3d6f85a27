/** The test that holds the optional forms of a rule family to its definition. */
@NullMarked
package org.gleis.timetabling.conformance;

import org.jspecify.annotations.NullMarked;
