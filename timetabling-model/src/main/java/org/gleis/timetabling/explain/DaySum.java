package org.gleis.timetabling.explain;

import java.util.function.ToIntFunction;
import org.gleis.timetabling.spi.Periods;

/** What a rule has stated by {@link Bounds#sumOverDays}. */
public record DaySum(ToIntFunction<Periods> figure, int min, int max) {}
