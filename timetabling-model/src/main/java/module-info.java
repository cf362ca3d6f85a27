import org.jspecify.annotations.NullMarked;

/** Schools, their rules and files, and the search for timetables. Only the command uses it. */
@NullMarked
@SuppressWarnings("module") // The command's module is compiled after this one.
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

  exports org.gleis.timetabling.constraints to
      org.gleis.cli;
  exports org.gleis.timetabling.cutting to
      org.gleis.cli;
  exports org.gleis.timetabling.explain to
      org.gleis.cli;
  exports org.gleis.timetabling.format to
      org.gleis.cli;
  exports org.gleis.timetabling.format.sheet to
      org.gleis.cli;
  exports org.gleis.timetabling.format.yaml to
      org.gleis.cli;
  exports org.gleis.timetabling.generator to
      org.gleis.cli;
  exports org.gleis.timetabling.repair to
      org.gleis.cli;
  exports org.gleis.timetabling.report to
      org.gleis.cli;
  exports org.gleis.timetabling.school to
      org.gleis.cli;
  exports org.gleis.timetabling.solve to
      org.gleis.cli;
  exports org.gleis.timetabling.study to
      org.gleis.cli;
  exports org.gleis.timetabling.timetable to
      org.gleis.cli;
  exports org.gleis.timetabling.tracks to
      org.gleis.cli;

  provides org.gleis.api.spi.PropagatorProvider with
      org.gleis.timetabling.constraints.SpacingPruner;
}
