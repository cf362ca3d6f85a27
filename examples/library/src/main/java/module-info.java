/** A program that timetables a school through the library. */
module org.example.timetable {
  requires org.gleis.timetabling;
}
