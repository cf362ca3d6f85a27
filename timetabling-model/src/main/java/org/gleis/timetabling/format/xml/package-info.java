/** XML as a small tree with line numbers, read without resolving entities or DTDs, and written. */
@NullMarked
package org.gleis.timetabling.format.xml;

import org.jspecify.annotations.NullMarked;
