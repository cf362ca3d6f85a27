/** A timetable for people: a web page, a workbook and calendars. */
@NullMarked
package org.gleis.timetabling.report;

import org.jspecify.annotations.NullMarked;
