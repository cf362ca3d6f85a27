/**
 * Finds the families of rules. Each bundled one has a package below this, and is found as a
 * plugin's is.
 */
@NullMarked
package org.gleis.timetabling.rule;

import org.jspecify.annotations.NullMarked;
