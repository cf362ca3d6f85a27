format: 1

week:
  days: [Mon, Tue, Wed, Thu, Fri]
  periods: 8

classes:
  5a:
  5b:
  5a1:
  5a2:
  6a:

teachers:
  Ash:
  Birch:
  Cedar:

rooms:
  R1:
  R2:
  Sports:

lessons:
  - {class: 5a, subject: Maths, teacher: Ash, periods: 4, doubles: 1, tags: core, room: R1}
  - {class: 5b, subject: Maths, teacher: Ash, periods: 3, tags: core, id: sums}
  - {class: 5a1, subject: Biology, teacher: Birch, periods: 3, doubles: 1, equipment: lab, ids: [plants, animals]}
  - {class: 5a2, subject: Art, teacher: Cedar, periods: 2, equipment: lab, tags: messy}
  - {class: [5a, 5b], subject: Latin, teacher: Birch, periods: 2, coupling: languages, pupils: 20, room: R1}
  - {class: [5a, 5b], subject: French, teacher: Cedar, periods: 2, coupling: languages, pupils: 24, room: R2}
  - {class: 6a, subject: Sport, teacher: [Ash, Cedar], periods: 2, room: Sports}
  - {class: 6a, subject: Art, teacher: Birch, periods: 3}

rules:
  - {each: course, min_days_apart: 1, weight: 1, name: Spread over the week}
  - {each: class, max_gaps_per_week: 0, weight: 1, name: Compact days}
  - {each: class, max_late_starts: 0, weight: 1, name: Compact days}
