format: 1
name: "School profile, seed 1"

week:
  days: [Mon, Tue, Wed, Thu, Fri]
  periods: 10

classes:
  5a: {size: 26, available: Mon-Fri 1-6}
  6a: {size: 27, available: Mon-Fri 1-6}
  7a: {size: 23, available: Mon-Fri 1-6}
  8a: {size: 22, available: Mon-Fri 1-6}
  9a: {size: 19, available: Mon-Fri 1-6}
  10a: {size: 19, available: Mon-Fri 1-6}
  11a: {size: 20, unavailable: Fri 7-10}
  12: {size: 18, unavailable: Fri 7-10}
  13: {size: 17, unavailable: Fri 7-10}

teachers:
  T01:
  T02:
  T03:
  T04:
  T05:
  T06:
  T07:
  T08:
  T09:
  T10:
  T11:
  T12:
  T13:
  T14:
  T15:
  T16:
  T17:
  T18:
  T19:
  T20:
  T21:
  T22:
  T23:

rooms:
  gym 1: {size: 32, equipment: gym}
  gym 2: {size: 32, equipment: gym}
  physics-chemistry 1: {size: 28, equipment: [physics, chemistry]}
  stage 1: {size: 40, equipment: stage}

lessons:
  - {class: 5a, subject: Catholic religion, teacher: T16, periods: 2, coupling: 5a Religion, pupils: 14}
  - {class: 5a, subject: Ethics, teacher: T14, periods: 2, coupling: 5a Religion, pupils: 5}
  - {class: 5a, subject: Protestant religion, teacher: T15, periods: 2, coupling: 5a Religion, pupils: 7}
  - {class: 5a, subject: German, teacher: T02, periods: 5}
  - {class: 5a, subject: English, teacher: T01, periods: 6, doubles: 1}
  - {class: 5a, subject: Maths, teacher: T05, periods: 4}
  - {class: 5a, subject: Biology, teacher: T11, periods: 2}
  - {class: 5a, subject: Geography, teacher: T01, periods: 2}
  - {class: 5a, subject: Art, teacher: T03, periods: 3, doubles: 1}
  - {class: 5a, subject: Music, teacher: T22, periods: 2}
  - {class: 5a, subject: "Boys' sport", teacher: T10, periods: 4, doubles: 2, coupling: 5a Sport, pupils: 17,
     equipment: gym}
  - {class: 5a, subject: "Girls' sport", teacher: T09, periods: 4, doubles: 2, coupling: 5a Sport, pupils: 9,
     equipment: gym}
  - {class: 6a, subject: Catholic religion, teacher: T16, periods: 2, coupling: 6a Religion, pupils: 16}
  - {class: 6a, subject: Protestant religion, teacher: T15, periods: 2, coupling: 6a Religion, pupils: 11}
  - {class: 6a, subject: German, teacher: T02, periods: 5}
  - {class: 6a, subject: English, teacher: T01, periods: 6, doubles: 1}
  - {class: 6a, subject: Maths, teacher: T05, periods: 4}
  - {class: 6a, subject: Biology, teacher: T11, periods: 2}
  - {class: 6a, subject: History, teacher: T17, periods: 2}
  - {class: 6a, subject: Geography, teacher: T20, periods: 1}
  - {class: 6a, subject: Art, teacher: T03, periods: 2, doubles: 1}
  - {class: 6a, subject: Music, teacher: T22, periods: 2}
  - {class: 6a, subject: "Boys' sport", teacher: T10, periods: 4, doubles: 2, coupling: 6a Sport, pupils: 13,
     equipment: gym}
  - {class: 6a, subject: "Girls' sport", teacher: T09, periods: 4, doubles: 2, coupling: 6a Sport, pupils: 14,
     equipment: gym}
  - {class: 7a, subject: Catholic religion, teacher: T16, periods: 2, coupling: 7a Religion, pupils: 13}
  - {class: 7a, subject: Ethics, teacher: T14, periods: 2, coupling: 7a Religion, pupils: 5}
  - {class: 7a, subject: Protestant religion, teacher: T15, periods: 2, coupling: 7a Religion, pupils: 5}
  - {class: 7a, subject: German, teacher: T06, periods: 4}
  - {class: 7a, subject: English, teacher: T08, periods: 4}
  - {class: 7a, subject: French, teacher: T02, periods: 5, coupling: 7a Language, pupils: 11}
  - {class: 7a, subject: Latin, teacher: T04, periods: 5, coupling: 7a Language, pupils: 12}
  - {class: 7a, subject: Maths, teacher: T05, periods: 4}
  - {class: 7a, subject: Biology, teacher: T11, periods: 2}
  - {class: 7a, subject: History, teacher: T17, periods: 2}
  - {class: 7a, subject: Geography, teacher: T20, periods: 1}
  - {class: 7a, subject: Art, teacher: T03, periods: 2, doubles: 1}
  - {class: 7a, subject: Music, teacher: T22, periods: 2}
  - {class: 7a, subject: "Boys' sport", teacher: T21, periods: 2, doubles: 1, coupling: 7a Sport, pupils: 16,
     equipment: gym}
  - {class: 7a, subject: "Girls' sport", teacher: T23, periods: 2, doubles: 1, coupling: 7a Sport, pupils: 7,
     equipment: gym}
  - {class: 8a, subject: Catholic religion, teacher: T16, periods: 2, coupling: 8a Religion, pupils: 12}
  - {class: 8a, subject: Ethics, teacher: T14, periods: 2, coupling: 8a Religion, pupils: 5}
  - {class: 8a, subject: Protestant religion, teacher: T15, periods: 2, coupling: 8a Religion, pupils: 5}
  - {class: 8a, subject: German, teacher: T06, periods: 4}
  - {class: 8a, subject: English, teacher: T08, periods: 4}
  - {class: 8a, subject: French, teacher: T07, periods: 4, coupling: 8a Language, pupils: 10}
  - {class: 8a, subject: Latin, teacher: T04, periods: 4, coupling: 8a Language, pupils: 12}
  - {class: 8a, subject: Maths, teacher: T10, periods: 4}
  - {class: 8a, subject: Physics, teacher: T13, periods: 2, equipment: physics}
  - {class: 8a, subject: Biology, teacher: T11, periods: 2}
  - {class: 8a, subject: History, teacher: T17, periods: 2}
  - {class: 8a, subject: Geography, teacher: T20, periods: 2}
  - {class: 8a, subject: Art, teacher: T03, periods: 1}
  - {class: 8a, subject: Music, teacher: T22, periods: 1}
  - {class: 8a, subject: "Boys' sport", teacher: T21, periods: 2, doubles: 1, coupling: 8a Sport, pupils: 8,
     equipment: gym}
  - {class: 8a, subject: "Girls' sport", teacher: T09, periods: 2, doubles: 1, coupling: 8a Sport, pupils: 14,
     equipment: gym}
  - {class: 9a, subject: Catholic religion, teacher: T16, periods: 2, coupling: 9a Religion, pupils: 13}
  - {class: 9a, subject: Protestant religion, teacher: T15, periods: 2, coupling: 9a Religion, pupils: 6}
  - {class: 9a, subject: German, teacher: T07, periods: 3}
  - {class: 9a, subject: English, teacher: T08, periods: 3}
  - {class: 9a, subject: French, teacher: T07, periods: 3, coupling: 9a Language, pupils: 8}
  - {class: 9a, subject: Latin, teacher: T04, periods: 3, coupling: 9a Language, pupils: 11}
  - {class: 9a, subject: Maths, teacher: T10, periods: 3}
  - {class: 9a, subject: Physics, teacher: T13, periods: 2, equipment: physics}
  - {class: 9a, subject: Biology, teacher: T11, periods: 2}
  - {class: 9a, subject: History, teacher: T17, periods: 2}
  - {class: 9a, subject: Geography, teacher: T20, periods: 1}
  - {class: 9a, subject: Art, teacher: T03, periods: 1}
  - {class: 9a, subject: Music, teacher: T22, periods: 1}
  - {class: 9a, subject: "Boys' sport", teacher: T10, periods: 2, doubles: 1, coupling: 9a Sport, pupils: 6,
     equipment: gym}
  - {class: 9a, subject: "Girls' sport", teacher: T23, periods: 2, doubles: 1, coupling: 9a Sport, pupils: 13,
     equipment: gym}
  - {class: 9a, subject: Drama, teacher: T12, periods: 3, equipment: stage}
  - {class: 9a, subject: Design, teacher: T19, periods: 2}
  - {class: 10a, subject: Catholic religion, teacher: T16, periods: 2, coupling: 10a Religion, pupils: 12}
  - {class: 10a, subject: Ethics, teacher: T14, periods: 2, coupling: 10a Religion, pupils: 4}
  - {class: 10a, subject: Protestant religion, teacher: T15, periods: 2, coupling: 10a Religion, pupils: 3}
  - {class: 10a, subject: German, teacher: T06, periods: 3}
  - {class: 10a, subject: English, teacher: T08, periods: 3}
  - {class: 10a, subject: French, teacher: T07, periods: 3, coupling: 10a Language, pupils: 8}
  - {class: 10a, subject: Latin, teacher: T04, periods: 3, coupling: 10a Language, pupils: 11}
  - {class: 10a, subject: Maths, teacher: T05, periods: 3}
  - {class: 10a, subject: Physics, teacher: T13, periods: 2, equipment: physics}
  - {class: 10a, subject: Biology, teacher: T11, periods: 1}
  - {class: 10a, subject: History, teacher: T17, periods: 2}
  - {class: 10a, subject: Civics, teacher: T06, periods: 1}
  - {class: 10a, subject: Economics, teacher: T18, periods: 1}
  - {class: 10a, subject: Art, teacher: T03, periods: 1}
  - {class: 10a, subject: Music, teacher: T22, periods: 1}
  - {class: 10a, subject: "Boys' sport", teacher: T21, periods: 2, doubles: 1, coupling: 10a Sport, pupils: 10,
     equipment: gym}
  - {class: 10a, subject: "Girls' sport", teacher: T09, periods: 2, doubles: 1, coupling: 10a Sport, pupils: 9,
     equipment: gym}
  - {class: 10a, subject: Drama, teacher: T12, periods: 3, equipment: stage}
  - {class: 10a, subject: Design, teacher: T19, periods: 2}
  - {class: 11a, subject: Catholic religion, teacher: T16, periods: 2, coupling: 11a Religion, pupils: 13}
  - {class: 11a, subject: Ethics, teacher: T14, periods: 2, coupling: 11a Religion, pupils: 3}
  - {class: 11a, subject: Protestant religion, teacher: T15, periods: 2, coupling: 11a Religion, pupils: 4}
  - {class: 11a, subject: German, teacher: T06, periods: 4}
  - {class: 11a, subject: English, teacher: T09, periods: 3}
  - {class: 11a, subject: French, teacher: T07, periods: 3, coupling: 11a Language, pupils: 9}
  - {class: 11a, subject: Latin, teacher: T04, periods: 3, coupling: 11a Language, pupils: 11}
  - {class: 11a, subject: Maths, teacher: T10, periods: 3}
  - {class: 11a, subject: Physics, teacher: T13, periods: 2, equipment: physics}
  - {class: 11a, subject: Chemistry, teacher: T11, periods: 2, equipment: chemistry}
  - {class: 11a, subject: History, teacher: T17, periods: 2}
  - {class: 11a, subject: Geography, teacher: T20, periods: 2}
  - {class: 11a, subject: Art, teacher: T03, periods: 1}
  - {class: 11a, subject: Music, teacher: T22, periods: 1}
  - {class: 11a, subject: "Boys' sport", teacher: T21, periods: 2, doubles: 1, coupling: 11a Sport, pupils: 9,
     equipment: gym}
  - {class: 11a, subject: "Girls' sport", teacher: T09, periods: 2, doubles: 1, coupling: 11a Sport, pupils: 11,
     equipment: gym}
  - {class: 11a, subject: Drama, teacher: T12, periods: 3, equipment: stage}
  - {class: 11a, subject: Design, teacher: T19, periods: 2}
  - {class: 12, subject: Art, teacher: T03, periods: 5, doubles: 2}
  - {class: 12, subject: Maths, teacher: T05, periods: 5, doubles: 2}
  - {class: 12, subject: German, teacher: T06, periods: 4, doubles: 1}
  - {class: 12, subject: Maths, teacher: T10, periods: 3}
  - {class: 12, subject: Latin, teacher: T04, periods: 3}
  - {class: 12, subject: Biology, teacher: T11, periods: 3}
  - {class: 12, subject: History, teacher: T17, periods: 2}
  - {class: 12, subject: Economics, teacher: T18, periods: 2}
  - {class: 12, subject: Protestant religion, teacher: T15, periods: 2}
  - {class: 12, subject: Music, teacher: T22, periods: 2, doubles: 1}
  - {class: 12, subject: "Boys' sport", teacher: T21, periods: 2, doubles: 1, equipment: gym}
  - {class: 13, subject: English, teacher: T01, periods: 5, doubles: 2}
  - {class: 13, subject: Geography, teacher: T01, periods: 5, doubles: 2}
  - {class: 13, subject: German, teacher: T06, periods: 4, doubles: 1}
  - {class: 13, subject: Maths, teacher: T05, periods: 3}
  - {class: 13, subject: English, teacher: T08, periods: 3}
  - {class: 13, subject: Chemistry, teacher: T11, periods: 3, equipment: chemistry}
  - {class: 13, subject: History, teacher: T17, periods: 2}
  - {class: 13, subject: Civics, teacher: T17, periods: 2}
  - {class: 13, subject: Ethics, teacher: T14, periods: 2}
  - {class: 13, subject: Art, teacher: T03, periods: 2, doubles: 1}
  - {class: 13, subject: "Girls' sport", teacher: T23, periods: 2, doubles: 1, equipment: gym}

rules:
  - {each: course, max_lessons_per_day: 1, name: daily lessons of a subject}
  - {teacher: [T01, T04, T05, T06, T10], max_periods_per_day: 6, name: daily periods of a teacher}
  - {teacher: [T02, T12, T13, T14, T16, T18, T19, T20, T21, T22, T23], max_periods_per_day: 4,
     name: daily periods of a teacher}
  - {teacher: [T03, T07, T08, T09, T11, T15, T17], max_periods_per_day: 5, name: daily periods of a teacher}
