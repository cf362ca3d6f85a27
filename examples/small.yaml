# yaml-language-server: $schema=../docs/school.schema.json
format: 1
name: Small school

week:
  days: [Mon, Tue, Wed, Thu, Fri]
  periods: 6

classes:
  5a: {size: 24, available: Mon-Fri 1-5, home_room: R1}
  5b: {size: 26, available: Mon-Fri 1-5, home_room: R2}
  6a: {size: 22, unavailable: Fri 5-6, home_room: R3}

teachers:
  MA1: {max_periods_per_day: 5}
  MA2: {unavailable: Wed}
  EN1: {max_periods_per_day: 5}
  EN2:
  LA1: {max_days_per_week: 4}
  FR1:
  AR1: {available: Tue-Thu}
  PE1:

rooms:
  R1: {size: 30}
  R2: {size: 30}
  R3: {size: 24}
  Lab: {size: 28, equipment: lab}
  Studio: {size: 28, equipment: easels}
  Gym: {unavailable: Mon}

subjects:
  Maths: {tags: core}
  English: {tags: core}
  Latin:
  French:
  History:
  Science: {equipment: lab}
  Art: {equipment: easels}
  Music:
  Sport: {room: Gym}

lessons:
  - {class: 5a, subject: Maths, teacher: MA1, periods: 5}
  - {class: 5a, subject: English, teacher: EN1, periods: 5, doubles: 1}
  - {class: 5a, subject: History, teacher: EN2, periods: 2}
  - {class: 5a, subject: Science, teacher: MA2, periods: 3, doubles: 1}
  - {class: 5a, subject: Art, teacher: AR1, periods: 2, doubles: 1}
  - {class: 5a, subject: Music, teacher: FR1, periods: 2}

  - {class: 5b, subject: Maths, teacher: MA1, periods: 5}
  - {class: 5b, subject: English, teacher: EN2, periods: 5, doubles: 1}
  - {class: 5b, subject: History, teacher: LA1, periods: 2}
  - {class: 5b, subject: Science, teacher: MA2, periods: 3, doubles: 1}
  - {class: 5b, subject: Art, teacher: AR1, periods: 2, doubles: 1}
  - {class: 5b, subject: Music, teacher: FR1, periods: 2}

  # Both classes have sport together, and divide anew for their second language.
  - {class: [5a, 5b], subject: Sport, teacher: PE1, periods: 2, doubles: 1}
  - {class: [5a, 5b], subject: Latin, teacher: LA1, periods: 4, coupling: languages, pupils: 22, room: R1}
  - {class: [5a, 5b], subject: French, teacher: FR1, periods: 4, coupling: languages, pupils: 28, room: R2}

  - {class: 6a, subject: Maths, teacher: MA2, periods: 5, doubles: 1}
  - {class: 6a, subject: English, teacher: EN1, periods: 5}
  - {class: 6a, subject: French, teacher: FR1, periods: 4}
  - {class: 6a, subject: History, teacher: EN2, periods: 2}
  - {class: 6a, subject: Science, teacher: MA1, periods: 4, doubles: 1}
  - {class: 6a, subject: Art, teacher: AR1, periods: 2, doubles: 1}
  - {class: 6a, subject: Sport, teacher: PE1, periods: 3, doubles: 1}

rules:
  # A rule without a weight has to hold.
  - {each: course, max_lessons_per_day: 1}
  - {each: class, max_gaps_per_week: 0, max_late_starts: 0}
  # A rule with a weight is a wish, and the weight is the price of breaking it.
  - {each: teacher, max_gaps_per_week: 2, weight: 2}
  - {name: Core subjects early, tag: core, during: 1-4, weight: 1}
