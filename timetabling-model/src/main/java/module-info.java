import org.jspecify.annotations.NullMarked;

/** Schools, their rules and files, and the search for timetables. Only the command uses it. */
@NullMarked
@SuppressWarnings("module") // The command's module is compiled after this one.
module org.gleis.timetabling {
  requires transitive org.gleis.api;
  requires transitive org.gleis.kernel;
  requires com.google.common;
  requires com.ctc.wstx;
  requires java.xml;

  exports org.gleis.timetabling.format.fet to
      org.gleis.cli;
  exports org.gleis.timetabling.school to
      org.gleis.cli;
  exports org.gleis.timetabling.timetable to
      org.gleis.cli;
}
