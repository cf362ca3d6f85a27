# The one best timetable has Maths in period 1 and Art in period 2, at a cost of 1.5.
format: 1
week: {days: 1, periods: 2}
lessons:
  - {class: a, subject: Maths, teacher: Ash, periods: 1, during: 1}
  - {class: a, subject: Art, teacher: Birch, periods: 1}
rules:
  - {subject: Art, during: 1, weight: 1.5}
