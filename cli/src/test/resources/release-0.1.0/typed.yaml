# Every key of format 1, as a user would type it. Each wish is there to be broken.
format: 1
name: Every key
week: {days: [Mon, Tue, Wed], periods: 6, breaks: Wed 6}
classes:
  5a: {size: 24, parts: [5a1, 5a2]}
  5a1: {size: 12}
  5a2: {size: 12}
  5b: {size: 20, available: Mon-Wed 1-6, home_room: R2}
  6a: {size: 10, unavailable: Tue 6, max_periods_per_day: 5}
teachers:
  Ash: {max_periods_per_day: 6}
  Birch: {unavailable: {Mon: [6]}}
  Cedar: {available: Mon-Wed}
rooms:
  R1: {size: 30, building: East}
  R2: {size: 30, building: West, unavailable: Mon 1}
  Lab: {size: 30, building: West, equipment: lab, available: Mon-Wed}
  Gym1: {building: East}
  Gym2: {building: East}
  Pool: {building: West}
  Sports: {made_of: [[Gym1, Gym2], [Pool]]}
subjects:
  Maths: {tags: core}
  Biology: {equipment: lab}
  Latin:
  French:
  Art:
  Sport:
lessons:
  - {class: 5a, subject: Maths, teacher: Ash, periods: 4, doubles: 1, room: R1}
  - {class: 5b, subject: Maths, teacher: Ash, periods: 3, id: sums}
  - {class: 5a1, subject: Biology, teacher: Birch, periods: 3, split: [2, 1], ids: [plants, animals]}
  - {class: 5a2, subject: Art, teacher: Cedar, periods: 2, equipment: lab, tags: messy}
  - {class: [5a, 5b], subject: Latin, teacher: Birch, periods: 2, coupling: languages, pupils: 20, room: R1}
  - {class: [5a, 5b], subject: French, teacher: Cedar, periods: 2, couplings: [languages/1, languages/2], pupils: 24, room: R2}
  - {class: 6a, subject: Sport, teacher: [Ash, Cedar], periods: 2, room: Sports}
  - {class: 6a, subject: Art, teacher: Birch, periods: 3}
rules:
  - {each: course, max_lessons_per_day: 2}
  - {name: Core subjects early, tag: core, during: 1-2, weight: 0.5}
  - {length: 2, not_during: Mon-Wed 2-5, weight: 2}
  - {lesson: sums, starts_at: Mon 1, weight: 3, once: true}
  - {subject: Maths, room: R2, weight: 1}
  - {subject: Sport, room: Sports, real_rooms: [Gym1, Pool], weight: 1}
  - {avoid_room: R1, within: Mon-Tue, weight: 1}
  - {each: teacher, max_periods_per_day: 2, weight: 1}
  - {each: class, min_periods_per_day: 4, weight: 1}
  - {teacher: Ash, max_periods_per_week: 2, within: 1-4, weight: 1}
  - {class: 6a, min_periods_per_week: 8, weight: 1}
  - {each: teacher, max_days_per_week: 1, weight: 1}
  - {each: [class, subject], min_days_per_week: 3, weight: 1}
  - {each: class, max_gaps_per_day: 0, weight: 1}
  - {each: teacher, max_gaps_per_week: 0, weight: 1}
  - {each: teacher, max_periods_in_a_row: 1, weight: 1}
  - {each: teacher, max_span_per_day: 2, weight: 1}
  - {each: teacher, max_span_but_one_day: 2, weight: 1}
  - {each: class, max_late_starts: 0, weight: 1}
  - {each: teacher, min_rest: 5, weight: 1}
  - {each: teacher, min_rest_circular: 5, weight: 1}
  - {each: class, max_lessons_per_day: 1, weight: 1}
  - {each: subject, min_lessons_per_day: 3, allow_empty: true, weight: 1}
  - {max_lessons_at_once: 1, weight: 1}
  - {min_lessons_at_once: 2, within: Mon, weight: 1}
  - {tag: core, max_lessons: 1, in_each: [Mon-Tue, Wed], weight: 1}
  - {tag: messy, min_lessons: 3, weight: 1}
  - {subject: Art, each: none, same_start: true, weight: 1}
  - {subject: Maths, same_day: true, weight: 1}
  - {lesson: sums, same_period: true, weight: 1}
  - {class: [5a, 6a], each: none, no_overlap: true, weight: 1}
  - {each: course, min_days_apart: 2, weight: 1}
  - {each: course, max_days_apart: 0, weight: 1}
  - {teacher: Ash, min_periods_between: 2, weight: 1}
  - {teacher: Birch, max_periods_between: 0, weight: 1}
  - {each: class, subject: Maths, min_periods_after: 4, other: {subject: [Latin, Art, Biology]}, weight: 1}
  - {teacher: Cedar, adjacent_if_same_day: true, weight: 1}
  - {subject: Maths, in_order: true, weight: 1}
  - {each: teacher, in_order_if_same_day: true, weight: 1}
  - {lesson: [plants, animals], consecutive: true, weight: 1}
  - {lesson: sums, grouped_within: 3, weight: 1}
  - {each: teacher, max_room_changes_per_day: 0, weight: 1}
  - {each: teacher, max_room_changes_per_week: 1, weight: 1}
  - {each: teacher, min_periods_to_change_room: 3, weight: 1}
  - {each: class, max_rooms: 1, weight: 1}
  - {each: teacher, max_building_changes_per_day: 0, weight: 1}
  - {each: class, max_building_changes_per_week: 0, weight: 1}
  - {each: class, min_periods_to_change_building: 3, weight: 1}
  - {each: teacher, max_buildings: 1, weight: 1}
