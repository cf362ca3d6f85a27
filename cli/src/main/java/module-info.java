import org.jspecify.annotations.NullMarked;

/** The {@code gleis} command. It exports nothing. */
@NullMarked
module org.gleis.cli {
  requires com.fasterxml.jackson.core;
  requires info.picocli;
  requires org.gleis.kernel;
  requires org.gleis.timetabling;

  opens org.gleis.cli to
      info.picocli;
}
