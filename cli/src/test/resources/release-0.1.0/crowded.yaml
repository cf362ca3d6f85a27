# Five lessons in a ring of shared teachers need three periods, which no simple count shows.
format: 1
week: {days: 1, periods: 2}
lessons:
  - {subject: S1, teacher: [A, B], periods: 1}
  - {subject: S2, teacher: [B, C], periods: 1}
  - {subject: S3, teacher: [C, D], periods: 1}
  - {subject: S4, teacher: [D, E], periods: 1}
  - {subject: S5, teacher: [E, A], periods: 1}
