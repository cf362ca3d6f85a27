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
  exports org.gleis.timetabling.input;

  provides org.gleis.api.spi.PropagatorProvider with
      org.gleis.timetabling.constraints.SpacingPruner;
}
