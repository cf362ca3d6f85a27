/** Turns files into text, in the encodings that people save them in. */
@NullMarked
package org.gleis.timetabling.format.text;

import org.jspecify.annotations.NullMarked;
