/** What the readers of other programs' exports have in common. */
@NullMarked
package org.gleis.timetabling.format.imported;

import org.jspecify.annotations.NullMarked;
