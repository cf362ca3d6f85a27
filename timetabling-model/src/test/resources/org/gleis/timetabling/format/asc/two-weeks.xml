<?xml version="1.0" encoding="UTF-8"?>
<timetable importtype="database" options="idprefix:XML">
  <periods columns="period,starttime,endtime">
    <period period="1" starttime="8:00" endtime="8:45"/>
    <period period="2" starttime="8:50" endtime="9:35"/>
    <period period="3" starttime="9:55" endtime="10:40"/>
    <period period="4" starttime="10:45" endtime="11:30"/>
  </periods>
  <breaks columns="break"><break break="3"/><break break="4"/></breaks>
  <daysdefs columns="id,days,name">
    <daysdef id="D1" name="Montag" days="10"/>
    <daysdef id="D2" name="Dienstag" days="01"/>
    <daysdef id="DX" name="Beliebig" days="10,01"/>
  </daysdefs>
  <weeksdefs columns="id,weeks">
    <weeksdef id="WA" weeks="10"/>
    <weeksdef id="WX" weeks="10,01"/>
    <weeksdef id="W" weeks="11"/>
  </weeksdefs>
  <subjects columns="id,name,short">
    <subject id="S1" name="Mathematik" short="M"/>
    <subject id="S2" name="Sport" short="Sp"/>
    <subject id="S3" name="Kunst" short="K"/>
    <subject id="S4" name="Küche" short="K"/>
  </subjects>
  <teachers columns="id,name,short,email,mobile">
    <teacher id="T1" name="Eins" short="T1" email="t1@example.org" mobile="555 0101"/>
    <teacher id="T2" name="Zwei" short="T2" email="" mobile=""/>
  </teachers>
  <classrooms columns="id,short">
    <classroom id="R1" short="101"/>
    <classroom id="R2" short="Halle"/>
    <classroom id="R3" short="Platz"/>
  </classrooms>
  <classes columns="id,short"><class id="C1" short="7a"/></classes>
  <groups columns="id,classid,name,entireclass,divisiontag">
    <group id="G0" classid="C1" name="Alle" entireclass="1" divisiontag="0"/>
    <group id="G1" classid="C1" name="Jungen" entireclass="0" divisiontag="1"/>
    <group id="G2" classid="C1" name="Mädchen" entireclass="0" divisiontag="1"/>
    <group id="G3" classid="C1" name="Erste" entireclass="0" divisiontag="2"/>
    <group id="G4" classid="C1" name="Zweite" entireclass="0" divisiontag="2"/>
  </groups>
  <students columns="id,name"><student id="P1" name="Pupil One"/></students>
  <lessons columns="id,subjectid,classids,groupids,teacherids,classroomids,periodspercard,periodsperweek,daysdefid,weeksdefid">
    <lesson id="L1" subjectid="S1" classids="C1" groupids="G0" teacherids="T1" classroomids="R1" periodspercard="2" periodsperweek="3.0" daysdefid="DX" weeksdefid="W"/>
    <lesson id="L2" subjectid="S2" classids="C1" groupids="G1" teacherids="T1" classroomids="R2" periodspercard="1" periodsperweek="1.0" daysdefid="D1" weeksdefid="W"/>
    <lesson id="L3" subjectid="S2" classids="C1" groupids="G2" teacherids="T2" classroomids="" periodspercard="1" periodsperweek="1.0" daysdefid="DX" weeksdefid="W"/>
    <lesson id="L4" subjectid="S3" classids="C1" groupids="G0" teacherids="T2" classroomids="R1" periodspercard="2" periodsperweek="1.0" daysdefid="DX" weeksdefid="WA"/>
    <lesson id="L5" subjectid="S4" classids="C1" groupids="G0" teacherids="T2" classroomids="R1" periodspercard="2" periodsperweek="1.0" daysdefid="DX" weeksdefid="WX"/>
  </lessons>
  <cards columns="lessonid,period,days,weeks,classroomids">
    <card lessonid="L1" days="10" period="1" weeks="11" classroomids="R1"/>
    <card lessonid="L1" days="10" period="2" weeks="11" classroomids="R1"/>
    <card lessonid="L1" days="01" period="2" weeks="11" classroomids="R1"/>
    <card lessonid="L2" days="10" period="3" weeks="11" classroomids="R2,R3"/>
    <card lessonid="L3" days="10" period="3" weeks="11" classroomids="R1"/>
    <card lessonid="L4" days="01" period="3" weeks="10" classroomids="R1"/>
    <card lessonid="L4" days="01" period="4" weeks="10" classroomids="R1"/>
    <card lessonid="L5" days="01" period="3" weeks="01" classroomids=""/>
    <card lessonid="L5" days="01" period="4" weeks="01" classroomids=""/>
  </cards>
</timetable>
