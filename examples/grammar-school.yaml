# A German grammar school with two classes in each of the years 5 to 10. It has no rules of its own.
# grammar-school.xlsx is the same school as a workbook.
format: 1
name: Example grammar school

week:
  days: 5
  periods: 9
  last_period: Fri 6
  weeks: [A, B]
  recess_after: [2, 4]
  bells:
    Mon-Thu: [07:50-08:35, 08:40-09:25, 09:45-10:30, 10:35-11:20, 11:35-12:20, 12:25-13:10, 13:15-14:00, 14:05-14:50, 14:55-15:40]
    Fri: [07:50-08:35, 08:40-09:25, 09:40-10:25, 10:30-11:15, 11:25-12:10, 12:15-13:00]

wishes: standard

classes:
  5a: {size: 28, home_room: R5a, available: 1-6}
  5b: {size: 26, home_room: R5b, available: 1-6}
  6a: {size: 27, home_room: R6a, available: 1-6}
  6b: {size: 26, home_room: R6b, available: 1-6}
  7a: {size: 25, home_room: R7a, lunch: 6-7, divisions: [[boys, girls], [French, Latin]]}
  7b: {size: 26, home_room: R7b, lunch: 6-7, divisions: [[boys, girls], [French, Latin]]}
  8a: {size: 27, home_room: R8a, lunch: 6-7, divisions: [[boys, girls], [French, Latin]]}
  8b: {size: 26, home_room: R8b, lunch: 6-7, divisions: [[boys, girls], [French, Latin]]}
  9a: {size: 28, home_room: R9a, lunch: 6-7, divisions: [[boys, girls], [French, Latin]]}
  9b: {size: 28, home_room: R9b, lunch: 6-7, divisions: [[boys, girls], [French, Latin]]}
  10a: {size: 28, home_room: R10a, lunch: 6-7, divisions: [[boys, girls], [French, Latin]]}
  10b: {size: 29, home_room: R10b, lunch: 6-7, divisions: [[boys, girls], [French, Latin]]}

# Where a lesson leaves the choice of its teacher to Gleis, nobody gets more than their load.
teachers:
  T01: {load: 22, lunch: 6-7}
  T02: {load: 24, lunch: 6-7}
  T03: {load: 24, lunch: 6-7}
  T04: {load: 16, lunch: 6-7, unavailable: Thu 5-9}
  T05: {load: 22, lunch: 6-7}
  T06: {load: 24, lunch: 6-7}
  T07: {load: 20, lunch: 6-7}
  T08: {load: 23, lunch: 6-7}
  T09: {load: 25, lunch: 6-7}
  T10: {load: 24, lunch: 6-7}
  T11: {load: 13, lunch: 6-7, unavailable: [Mon 1-2, Wed]}
  T12: {load: 24, lunch: 6-7}
  T13: {load: 24, lunch: 6-7}
  T14: {load: 24, lunch: 6-7}
  T15: {load: 24, lunch: 6-7}
  T16: {load: 22, lunch: 6-7}
  T17: {load: 15, lunch: 6-7}
  T18: {load: 12, lunch: 6-7, unavailable: Fri}
  T19: {load: 11, lunch: 6-7, unavailable: Mon}
  T20: {load: 4, lunch: 6-7, unavailable: Mon}

rooms:
  R5a: {size: 30}
  R5b: {size: 30}
  R6a: {size: 30}
  R6b: {size: 30}
  R7a: {size: 30}
  R7b: {size: 30}
  R8a: {size: 30}
  R8b: {size: 30}
  R9a: {size: 30}
  R9b: {size: 30}
  R10a: {size: 30}
  R10b: {size: 30}
  C1: {size: 20}
  C2: {size: 20}
  Bio1: {size: 30, equipment: biology}
  Bio2: {size: 30, equipment: [biology, chemistry]}
  Chem: {size: 30, equipment: chemistry}
  Phys: {size: 30, equipment: physics}
  IT: {size: 30, equipment: computers}
  Art1: {size: 30, equipment: easels}
  Art2: {size: 30, equipment: easels}
  Music1: {size: 30, equipment: piano}
  Music2: {size: 30, equipment: piano}
  Gym1: {equipment: gym}
  Gym2: {equipment: gym}
  Pool: {equipment: pool, available: [Tue 1-4, Thu 1-4]}

subjects:
  Art: {equipment: easels}
  Biology: {equipment: biology}
  Catholic RE:
  Chemistry: {equipment: chemistry}
  Computing: {equipment: computers}
  English:
  Ethics:
  Form period:
  French:
  Geography:
  German:
  History:
  Latin:
  Maths:
  Music: {equipment: piano}
  Physics: {equipment: physics}
  Politics:
  Protestant RE:
  Spanish:
  Sport: {equipment: gym}
  Swimming: {equipment: pool}

lessons:
  # Year 5
  - {class: 5a, subject: German, teacher: T03, periods: 5, doubles: 1-2}
  - {class: 5a, subject: English, teacher: T05, periods: 5, doubles: 1}
  - {class: 5a, subject: Maths, teacher: T10, periods: 4, doubles: 0-2}
  - {class: 5a, subject: Biology, teacher: T13, periods: 2, doubles: 1}
  - {class: 5a, subject: Geography, teacher: T06, periods: 2}
  - {class: 5a, subject: Art, teacher: T18, periods: 2, doubles: 1}
  - {class: 5a, subject: Music, teacher: T16, periods: 2}
  - {class: 5a, subject: Sport, teacher: T12, periods: 3, doubles: 1}
  - {class: 5a, subject: Swimming, teacher: T14, periods: 2, doubles: 1, week: A}
  - {class: 5a, subject: Computing, teacher: T10, periods: 2, doubles: 1, week: B}
  - {class: 5a, subject: Form period, teacher: T03, periods: 1, at: Mon 1}
  - {class: 5b, subject: German, teacher: T02, periods: 5, doubles: 1-2}
  - {class: 5b, subject: English, teacher: T08, periods: 5, doubles: 1}
  - {class: 5b, subject: Maths, teacher: T12, periods: 4, doubles: 0-2}
  - {class: 5b, subject: Biology, teacher: T13, periods: 2, doubles: 1}
  - {class: 5b, subject: Geography, teacher: T06, periods: 2}
  - {class: 5b, subject: Art, teacher: T18, periods: 2, doubles: 1}
  - {class: 5b, subject: Music, teacher: T16, periods: 2}
  - {class: 5b, subject: Sport, teacher: T14, periods: 3, doubles: 1}
  - {class: 5b, subject: Swimming, teacher: T12, periods: 2, doubles: 1, week: B}
  - {class: 5b, subject: Computing, teacher: T10, periods: 2, doubles: 1, week: A}
  - {class: 5b, subject: Form period, teacher: T02, periods: 1, at: Mon 1}
  - {class: [5a, 5b], subject: Catholic RE, teacher: T19, periods: 2, coupling: religion 5, pupils: 20, room: R5a}
  - {class: [5a, 5b], subject: Protestant RE, teacher: T16, periods: 2, coupling: religion 5, pupils: 19, room: R5b}
  - {class: [5a, 5b], subject: Ethics, teacher: T15, periods: 2, coupling: religion 5, pupils: 16, room: [C1, C2]}

  # Year 6
  - {class: 6a, subject: German, teacher: T01, periods: 4, doubles: 1}
  - {class: 6a, subject: English, teacher: T06, periods: 4, doubles: 1}
  - {class: 6a, subject: Maths, teacher: T11, periods: 5, doubles: 1-2}
  - {class: 6a, subject: Biology, teacher: T13, periods: 2, doubles: 1}
  - {class: 6a, subject: Physics, teacher: T09, periods: 2, doubles: 1}
  - {class: 6a, subject: History, teacher: T01, periods: 2}
  - {class: 6a, subject: Geography, teacher: T17, periods: 2}
  - {class: 6a, subject: Art, teacher: T18, periods: 1.5}
  - {class: 6a, subject: Music, teacher: T16, periods: 1.5}
  - {class: 6a, subject: Sport, teacher: T08, periods: 3, doubles: 1}
  - {class: 6a, subject: Form period, teacher: T01, periods: 1, at: Fri 1}
  - {class: 6b, subject: German, teacher: T02, periods: 4, doubles: 1}
  - {class: 6b, subject: English, teacher: T07, periods: 4, doubles: 1}
  - {class: 6b, subject: Maths, teacher: T09, periods: 5, doubles: 1-2}
  - {class: 6b, subject: Biology, teacher: T13, periods: 2, doubles: 1}
  - {class: 6b, subject: Physics, teacher: T11, periods: 2, doubles: 1}
  - {class: 6b, subject: History, teacher: T01, periods: 2}
  - {class: 6b, subject: Geography, teacher: T17, periods: 2}
  - {class: 6b, subject: Art, teacher: T18, periods: 1.5}
  - {class: 6b, subject: Music, teacher: T16, periods: 1.5}
  - {class: 6b, subject: Sport, teacher: T08, periods: 3, doubles: 1}
  - {class: 6b, subject: Form period, teacher: T02, periods: 1, at: Fri 1}
  - {class: [6a, 6b], subject: Catholic RE, teacher: T19, periods: 2, coupling: religion 6, pupils: 20, room: R6a}
  - {class: [6a, 6b], subject: Protestant RE, teacher: T20, periods: 2, coupling: religion 6, pupils: 19, room: R6b}
  - {class: [6a, 6b], subject: Ethics, teacher: T17, periods: 2, coupling: religion 6, pupils: 16, room: [C1, C2]}

  # Year 7
  - {class: 7a, subject: German, teacher: T03, periods: 4, doubles: 1}
  - {class: 7a, subject: English, teacher: T07, periods: 4, doubles: 1}
  - {class: 7a, subject: Maths, teacher: T09, periods: 4, doubles: 0-2}
  - {class: 7a, subject: Chemistry, teacher: T13, periods: 2, doubles: 1}
  - {class: 7a, subject: History, teacher: T15, periods: 2}
  - {class: 7a, subject: Geography, teacher: T06, periods: 1.5}
  - {class: 7a, subject: Politics, teacher: T17, periods: 1.5}
  - {class: 7a, subject: Art, teacher: T03, periods: 2, doubles: 1}
  - {class: 7a, subject: Music, teacher: T19, periods: 2}
  - {class: 7b, subject: German, teacher: T04, periods: 4, doubles: 1}
  - {class: 7b, subject: English, teacher: T07, periods: 4, doubles: 1}
  - {class: 7b, subject: Maths, teacher: T09, periods: 4, doubles: 0-2}
  - {class: 7b, subject: Chemistry, teacher: T13, periods: 2, doubles: 1}
  - {class: 7b, subject: History, teacher: T01, periods: 2}
  - {class: 7b, subject: Geography, teacher: T06, periods: 1.5}
  - {class: 7b, subject: Politics, teacher: T02, periods: 1.5}
  - {class: 7b, subject: Art, teacher: T18, periods: 2, doubles: 1}
  - {class: 7b, subject: Music, teacher: T16, periods: 2}
  - {class: [7a, 7b], subject: Catholic RE, teacher: T19, periods: 2, coupling: religion 7, pupils: 20, room: R7a}
  - {class: [7a, 7b], subject: Protestant RE, teacher: T16, periods: 2, coupling: religion 7, pupils: 19, room: R7b}
  - {class: [7a, 7b], subject: Ethics, teacher: T17, periods: 2, coupling: religion 7, pupils: 16, room: [C1, C2]}
  - {class: [7a, 7b], group: French, subject: French, teacher: T05, periods: 4, doubles: 1, coupling: languages 7, pupils: 30, room: R7a}
  - {class: [7a, 7b], group: Latin, subject: Latin, teacher: T15, periods: 4, doubles: 1, coupling: languages 7, pupils: 24, room: R7b}
  - {class: [7a, 7b], group: boys, subject: Sport, teacher: T14, periods: 3, doubles: 1, pupils: 28}
  - {class: [7a, 7b], group: girls, subject: Sport, teacher: T12, periods: 3, doubles: 1, pupils: 28}

  # Year 8
  - {class: 8a, subject: German, teacher: T04, periods: 4, doubles: 1}
  - {class: 8a, subject: English, teacher_from: [T06, T08], periods: 3, doubles: 0-1}
  - {class: 8a, subject: Maths, teacher_from: [T09, T10], periods: 4, doubles: 1}
  - {class: 8a, subject: Biology, teacher: T14, periods: 2, doubles: 1}
  - {class: 8a, subject: Physics, teacher: T09, periods: 2, doubles: 1}
  - {class: 8a, subject: Chemistry, teacher: T13, periods: 2, doubles: 1}
  - {class: 8a, subject: History, teacher: T01, periods: 2}
  - {class: 8a, subject: Geography, teacher: T17, periods: 2}
  - {class: 8a, subject: Art, teacher: T03, periods: 2, doubles: 1, week: A}
  - {class: 8a, subject: Music, teacher: T16, periods: 2, doubles: 1, week: B}
  - {class: 8b, subject: German, teacher: T04, periods: 4, doubles: 1}
  - {class: 8b, subject: English, teacher_from: [T06, T08], periods: 3, doubles: 0-1}
  - {class: 8b, subject: Maths, teacher_from: [T09, T10], periods: 4, doubles: 1}
  - {class: 8b, subject: Biology, teacher: T14, periods: 2, doubles: 1}
  - {class: 8b, subject: Physics, teacher: T11, periods: 2, doubles: 1}
  - {class: 8b, subject: Chemistry, teacher: T14, periods: 2, doubles: 1}
  - {class: 8b, subject: History, teacher: T01, periods: 2}
  - {class: 8b, subject: Geography, teacher: T06, periods: 2}
  - {class: 8b, subject: Art, teacher: T18, periods: 2, doubles: 1, week: B}
  - {class: 8b, subject: Music, teacher: T19, periods: 2, doubles: 1, week: A}
  - {class: [8a, 8b], subject: Catholic RE, teacher: T19, periods: 2, doubles: 1, coupling: religion 8, pupils: 20, room: R8a}
  - {class: [8a, 8b], subject: Protestant RE, teacher: T20, periods: 2, doubles: 1, coupling: religion 8, pupils: 19, room: R8b}
  - {class: [8a, 8b], subject: Ethics, teacher: T15, periods: 2, doubles: 1, coupling: religion 8, pupils: 16, room: [C1, C2]}
  - {class: [8a, 8b], group: French, subject: French, teacher: T05, periods: 4, doubles: 1, coupling: languages 8, pupils: 30, room: R8a}
  - {class: [8a, 8b], group: Latin, subject: Latin, teacher: T15, periods: 4, doubles: 1, coupling: languages 8, pupils: 24, room: R8b}
  - {class: [8a, 8b], group: boys, subject: Sport, teacher: T12, periods: 3, doubles: 1, pupils: 28}
  - {class: [8a, 8b], group: girls, subject: Sport, teacher: T08, periods: 3, doubles: 1, pupils: 28}

  # Year 9
  - {class: 9a, subject: German, teacher: T03, periods: 3, doubles: 1}
  - {class: 9a, subject: English, teacher_from: [T06, T08], periods: 3, doubles: 1}
  - {class: 9a, subject: Maths, teacher_from: [T09, T10], periods: 4, doubles: 1}
  - {class: 9a, subject: Biology, teacher: T14, periods: 2, doubles: 1}
  - {class: 9a, subject: Physics, teacher: T09, periods: 2, doubles: 1}
  - {class: 9a, subject: Chemistry, teacher: T13, periods: 2, doubles: 1}
  - {class: 9a, subject: History, teacher: T01, periods: 2, doubles: 0-1}
  - {class: 9a, subject: Politics, teacher: T02, periods: 2, doubles: 0-1}
  - {class: 9a, subject: Art, teacher: T03, periods: 2, doubles: 1}
  - {class: 9a, subject: Music, teacher: T16, periods: 1}
  - {class: 9b, subject: German, teacher: T01, periods: 3, doubles: 1}
  - {class: 9b, subject: English, teacher_from: [T06, T08], periods: 3, doubles: 1}
  - {class: 9b, subject: Maths, teacher_from: [T09, T10], periods: 4, doubles: 1}
  - {class: 9b, subject: Biology, teacher: T13, periods: 2, doubles: 1}
  - {class: 9b, subject: Physics, teacher: T11, periods: 2, doubles: 1}
  - {class: 9b, subject: Chemistry, teacher: T13, periods: 2, doubles: 1}
  - {class: 9b, subject: History, teacher: T07, periods: 2, doubles: 0-1}
  - {class: 9b, subject: Politics, teacher: T02, periods: 2, doubles: 0-1}
  - {class: 9b, subject: Art, teacher: T03, periods: 2, doubles: 1}
  - {class: 9b, subject: Music, teacher: T16, periods: 1}
  - {class: [9a, 9b], subject: Catholic RE, teacher: T04, periods: 2, doubles: 1, coupling: religion 9, pupils: 20, room: R9a}
  - {class: [9a, 9b], subject: Protestant RE, teacher: T16, periods: 2, doubles: 1, coupling: religion 9, pupils: 19, room: R9b}
  - {class: [9a, 9b], subject: Ethics, teacher: T15, periods: 2, doubles: 1, coupling: religion 9, pupils: 16, room: [C1, C2]}
  - {class: [9a, 9b], group: French, subject: French, teacher: T05, periods: 3, doubles: 1, coupling: languages 9, pupils: 30, room: R9a}
  - {class: [9a, 9b], group: Latin, subject: Latin, teacher: T15, periods: 3, doubles: 1, coupling: languages 9, pupils: 24, room: R9b}
  - {class: [9a, 9b], group: boys, subject: Sport, teacher: T14, periods: 3, doubles: 1, pupils: 28}
  - {class: [9a, 9b], group: girls, subject: Sport, teacher: T08, periods: 3, doubles: 1, pupils: 28}
  - {class: [9a, 9b], subject: Spanish, teacher: T07, periods: 3, doubles: 1, coupling: elective 9, pupils: 28, room: R9a}
  - {class: [9a, 9b], subject: Computing, teacher: T10, periods: 3, doubles: 1, coupling: elective 9, pupils: 24}

  # Year 10
  - {class: 10a, subject: German, teacher: T03, periods: 4, doubles: 2}
  - {class: 10a, subject: English, teacher: T05, periods: 3, doubles: 1}
  - {class: 10a, subject: Maths, teacher: T12, periods: 4, doubles: 1-2}
  - {class: 10a, subject: Biology, teacher: T13, periods: 2, doubles: 1}
  - {class: 10a, subject: Physics, teacher: T09, periods: 2, doubles: 1}
  - {class: 10a, subject: Chemistry, teacher: T14, periods: 2, doubles: 1}
  - {class: 10a, subject: History, teacher: T15, periods: 2, doubles: 1}
  - {class: 10a, subject: Geography, teacher: T06, periods: 1.5}
  - {class: 10a, subject: Politics, teacher: T02, periods: 1.5}
  - {class: 10b, subject: German, teacher: T02, periods: 4, doubles: 2}
  - {class: 10b, subject: English, teacher: T06, periods: 3, doubles: 1}
  - {class: 10b, subject: Maths, teacher: T12, periods: 4, doubles: 1-2}
  - {class: 10b, subject: Biology, teacher: T13, periods: 2, doubles: 1}
  - {class: 10b, subject: Physics, teacher: T11, periods: 2, doubles: 1}
  - {class: 10b, subject: Chemistry, teacher: T14, periods: 2, doubles: 1}
  - {class: 10b, subject: History, teacher: T01, periods: 2, doubles: 1}
  - {class: 10b, subject: Geography, teacher: T17, periods: 1.5}
  - {class: 10b, subject: Politics, teacher: T02, periods: 1.5}
  - {class: [10a, 10b], subject: Catholic RE, teacher: T04, periods: 2, doubles: 1, coupling: religion 10, pupils: 20, room: R10a}
  - {class: [10a, 10b], subject: Protestant RE, teacher: T16, periods: 2, doubles: 1, coupling: religion 10, pupils: 19, room: R10b}
  - {class: [10a, 10b], subject: Ethics, teacher: T17, periods: 2, doubles: 1, coupling: religion 10, pupils: 16, room: [C1, C2]}
  - {class: [10a, 10b], group: French, subject: French, teacher: T05, periods: 3, doubles: 1, coupling: languages 10, pupils: 30, room: R10a}
  - {class: [10a, 10b], group: Latin, subject: Latin, teacher: T15, periods: 3, doubles: 1, coupling: languages 10, pupils: 24, room: R10b}
  - {class: [10a, 10b], group: boys, subject: Sport, teacher: T14, periods: 2, doubles: 1, pupils: 28}
  - {class: [10a, 10b], group: girls, subject: Sport, teacher: T12, periods: 2, doubles: 1, pupils: 28}
  - {class: [10a, 10b], subject: Spanish, teacher: T07, periods: 3, doubles: 1, coupling: elective 10, pupils: 28, room: R10a}
  - {class: [10a, 10b], subject: Computing, teacher: T10, periods: 3, doubles: 1, coupling: elective 10, pupils: 24}
  - {class: [10a, 10b], subject: Art, teacher: T18, periods: 2, doubles: 1, coupling: arts 10, pupils: 26}
  - {class: [10a, 10b], subject: Music, teacher: T16, periods: 2, doubles: 1, coupling: arts 10, pupils: 26}
