package org.gleis.timetabling.tracks;

import java.util.List;

/**
 * A teacher with more periods in a track than the track has, so that no timetable exists.
 *
 * @param track the track
 * @param teacher the teacher's resource
 * @param periods the periods that the teacher has in it
 * @param lessons the teacher's lessons in it
 */
public record Overload(InferredTrack track, int teacher, int periods, List<Integer> lessons) {}
