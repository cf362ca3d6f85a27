format: 1
timetable:
  - {id: a/Maths/1, day: Mon, period: 2}
  - {id: a/Art/1, day: Mon, period: 1}
