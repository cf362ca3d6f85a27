import org.jspecify.annotations.NullMarked;

/** Schools, their rules and files, and the search for timetables. */
@NullMarked
module org.gleis.timetabling {
  requires transitive org.gleis.api;
  requires transitive org.gleis.kernel;
  requires com.google.common;
  requires com.ctc.wstx;
  requires java.management;
  requires java.xml;
  requires com.samskivert.jmustache;
  requires de.siegmar.fastcsv;
  requires org.dhatim.fastexcel;
  requires org.dhatim.fastexcel.reader;
  requires org.snakeyaml.engine;

  exports org.gleis.timetabling;
  exports org.gleis.timetabling.conformance;
  exports org.gleis.timetabling.input;
  exports org.gleis.timetabling.spi;

  uses org.gleis.timetabling.spi.RuleFamily;

  provides org.gleis.api.spi.PropagatorProvider with
      org.gleis.timetabling.search.kernel.SpacingPruner;
  provides org.gleis.timetabling.spi.RuleFamily with
      org.gleis.timetabling.rule.time.TimeFamily,
      org.gleis.timetabling.rule.room.RoomFamily,
      org.gleis.timetabling.rule.pair.PairFamily,
      org.gleis.timetabling.rule.busy.BusyFamily,
      org.gleis.timetabling.rule.count.CountFamily,
      org.gleis.timetabling.rule.change.ChangeFamily,
      org.gleis.timetabling.rule.quota.QuotaFamily,
      org.gleis.timetabling.rule.cover.CoverFamily,
      org.gleis.timetabling.rule.edge.EdgeFamily,
      org.gleis.timetabling.rule.sequence.SequenceFamily,
      org.gleis.timetabling.rule.section.SectionFamily,
      org.gleis.timetabling.rule.constraint.ConstraintFamily,
      org.gleis.timetabling.rule.meeting.MeetingFamily,
      org.gleis.timetabling.rule.staff.StaffFamily;
}
