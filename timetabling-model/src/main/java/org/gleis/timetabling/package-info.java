/**
 * The timetabler as a library. Read or build a {@link org.gleis.timetabling.School}, solve it with
 * a {@link org.gleis.timetabling.Timetabler}, and write the {@link org.gleis.timetabling.Report} of
 * the result. Nothing here prints. Texts for people may be reworded in any release.
 */
@NullMarked
package org.gleis.timetabling;

import org.jspecify.annotations.NullMarked;
