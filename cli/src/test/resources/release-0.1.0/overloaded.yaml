# Ash has three periods in a track of two. Classes c and d are not full, so they have no track.
format: 1
week: {days: 1, periods: 3}
lessons:
  - {class: [a, b], subject: Sport, teacher: Birch, periods: 1}
  - {class: a, subject: Maths, teacher: Ash, periods: 2}
  - {class: b, subject: Maths, teacher: Ash, periods: 1}
  - {class: b, subject: Art, teacher: Cedar, periods: 1}
  - {class: [c, d], subject: Sport, teacher: Elm, periods: 1}
  - {class: c, subject: Art, teacher: Elm, periods: 1}
  - {class: d, subject: Art, teacher: Fir, periods: 1}
