# A school for Gleis. Change it into yours, and run: gleis solve FILE --out result
format: 1
name: My school

week:
  days: [Mon, Tue, Wed, Thu, Fri]
  periods: 6
  bells: [08:00-08:45, 08:50-09:35, 09:55-10:40, 10:45-11:30, 11:45-12:30, 12:35-13:20]
  recess_after: [2, 4]

classes:
  5a: {size: 24, home_room: R1}
  5b: {size: 26, home_room: R2, unavailable: Fri 5-6}

teachers:
  T1: {max_periods_per_day: 5}
  T2: {unavailable: Wed 5-6}
  T3:

rooms:
  R1:
  R2:
  Lab: {size: 30}
  Gym:

# 'periods' counts the periods a week, and each of the 'doubles' joins two of them.
# Entries with the same 'coupling' take place at the same time, and the pupils divide among them.
lessons:
  - {class: 5a, subject: Maths, teacher: T1, periods: 5}
  - {class: 5b, subject: Maths, teacher: T1, periods: 5}
  - {class: 5a, subject: English, teacher: T2, periods: 5, doubles: 1}
  - {class: 5b, subject: English, teacher: T3, periods: 5, doubles: 1}
  - {class: 5a, subject: Science, teacher: T3, periods: 3, doubles: 1, room: Lab}
  - {class: 5b, subject: Science, teacher: T2, periods: 3, doubles: 1, room: Lab}
  - {class: 5a, subject: History, teacher: T2, periods: 3}
  - {class: 5b, subject: History, teacher: T2, periods: 3}
  - {class: 5a, subject: Art, teacher: T3, periods: 3, doubles: 1}
  - {class: 5b, subject: Art, teacher: T3, periods: 3, doubles: 1}
  - {class: [5a, 5b], subject: Sport, teacher: T1, periods: 2, doubles: 1, room: Gym}
  - {class: [5a, 5b], subject: French, teacher: T2, periods: 3, room: R1, coupling: languages}
  - {class: [5a, 5b], subject: Latin, teacher: T3, periods: 3, room: R2, coupling: languages}

# Even days without gaps for classes, subjects spread over the week, and few gaps for teachers.
# To change a weight, write for example: wishes: {teacher_gaps: 4, days_off: 0}
wishes: standard

# A rule has to hold, unless it has a weight: then it is a wish, and costs that much when broken.
rules:
  - {name: Maths early, subject: Maths, during: 1-4, weight: 1}
