format: 1
name: Every key

week:
  days: [Mon, Tue, Wed]
  periods: 6
  breaks: Wed 6

classes:
  5a: {size: 24, parts: [5a1, 5a2]}
  5a1: {size: 12}
  5a2: {size: 12}
  5b: {size: 20}
  6a: {size: 10, unavailable: Tue 6, max_periods_per_day: 5}

teachers:
  Ash: {max_periods_per_day: 6}
  Birch: {unavailable: Mon 6}
  Cedar:

rooms:
  R1: {size: 30, building: East}
  R2: {size: 30, building: West, unavailable: Mon 1}
  Lab: {size: 30, building: West, equipment: lab}
  Gym1: {building: East}
  Gym2: {building: East}
  Pool: {building: West}
  Sports: {made_of: [[Gym1, Gym2], [Pool]]}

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
  - {each: course, max_lessons_per_day: 2}
  - {lesson: sums, starts_at: Mon 1, weight: 3, once: true}
  - {lesson: 6a/Sport, room: Sports, real_rooms: [Gym1, Pool], weight: 1}
  - {each: teacher, max_periods_per_day: 2, weight: 1}
  - {each: class, min_periods_per_day: 4, weight: 1}
  - {teacher: Ash, max_periods_per_week: 2, within: Mon-Wed 1-4, weight: 1}
  - {class: 6a, min_periods_per_week: 8, weight: 1}
  - {each: teacher, max_days_per_week: 1, weight: 1}
  - {each: class, max_gaps_per_day: 0, weight: 1}
  - {each: teacher, max_gaps_per_week: 0, weight: 1}
  - {each: teacher, max_periods_in_a_row: 1, weight: 1}
  - {each: teacher, max_span_per_day: 2, weight: 1}
  - {each: teacher, max_span_but_one_day: 2, weight: 1}
  - {each: class, max_late_starts: 0, weight: 1}
  - {each: teacher, min_rest: 5, weight: 1}
  - {each: teacher, min_rest_circular: 5, weight: 1}
  - {each: course, lesson: [plants, animals, 5a+5b/Latin, 5a+5b/French, 6a/Sport], min_lessons_per_day: 3,
     allow_empty: true, weight: 1}
  - {lesson: 5a2/Art, min_lessons: 3, in_each: [Mon-Wed], weight: 1}
  - {lesson: sums, same_period: true, weight: 1}
  - {each: course, min_days_apart: 2, weight: 1}
  - {each: course, max_days_apart: 0, weight: 1}
  - {lesson: 5a/Maths, min_periods_after: 4, other: {lesson: [plants, animals, 5a+5b/Latin]}, weight: 1}
  - {lesson: 5a/Maths, min_periods_after: 4, other: {lesson: [5a2/Art, 5a+5b/Latin]}, weight: 1}
  - {lesson: sums, min_periods_after: 4, other: {lesson: 5a+5b/Latin}, weight: 1}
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
  - {lesson: [5a/Maths, sums], during: Mon-Wed 1-2, weight: 0.5, name: Core subjects early}
  - {lesson: [5a/Maths/1, plants], not_during: Mon-Wed 2-5, weight: 2}
  - {lesson: [5a/Maths, sums], room: R2, weight: 1}
  - {avoid_room: R1, within: Mon-Tue, weight: 1}
  - {class: 5a1, lesson: 5a/Maths, min_days_per_week: 3, weight: 1}
  - {class: 5a1, lesson: [plants, animals], min_days_per_week: 3, weight: 1}
  - {class: 5a1, lesson: 5a+5b/Latin, min_days_per_week: 3, weight: 1}
  - {class: 5a1, lesson: 5a+5b/French, min_days_per_week: 3, weight: 1}
  - {class: 5a2, lesson: 5a/Maths, min_days_per_week: 3, weight: 1}
  - {class: 5a2, lesson: 5a2/Art, min_days_per_week: 3, weight: 1}
  - {class: 5a2, lesson: 5a+5b/Latin, min_days_per_week: 3, weight: 1}
  - {class: 5a2, lesson: 5a+5b/French, min_days_per_week: 3, weight: 1}
  - {class: 5b, lesson: sums, min_days_per_week: 3, weight: 1}
  - {class: 5b, lesson: 5a+5b/Latin, min_days_per_week: 3, weight: 1}
  - {class: 5b, lesson: 5a+5b/French, min_days_per_week: 3, weight: 1}
  - {class: 6a, lesson: 6a/Sport, min_days_per_week: 3, weight: 1}
  - {class: 6a, lesson: 6a/Art, min_days_per_week: 3, weight: 1}
  - {lesson: [5a/Maths, plants, animals, 5a+5b/Latin, 5a+5b/French], max_lessons_per_day: 1, weight: 1}
  - {lesson: [5a/Maths, 5a2/Art, 5a+5b/Latin, 5a+5b/French], max_lessons_per_day: 1, weight: 1}
  - {lesson: [sums, 5a+5b/Latin, 5a+5b/French], max_lessons_per_day: 1, weight: 1}
  - {lesson: [6a/Sport, 6a/Art], max_lessons_per_day: 1, weight: 1}
  - {lesson: [5a/Maths, sums], min_lessons_per_day: 3, allow_empty: true, weight: 1}
  - {lesson: [5a2/Art, 6a/Art], min_lessons_per_day: 3, allow_empty: true, weight: 1}
  - {max_lessons_at_once: 1, within: [Mon-Tue, Wed 1-5], weight: 1}
  - {min_lessons_at_once: 2, within: Mon, weight: 1}
  - {lesson: [5a/Maths, sums], max_lessons: 1, in_each: [Mon-Tue, Wed], weight: 1}
  - {lesson: [5a2/Art, 6a/Art], same_start: true, weight: 1}
  - {lesson: [5a/Maths, sums], same_day: true, weight: 1}
  - {lesson: [5a/Maths, plants, animals, 5a2/Art, 5a+5b/Latin, 5a+5b/French, 6a/Sport, 6a/Art], no_overlap: true,
     weight: 1}
  - {lesson: [5a/Maths, sums, 6a/Sport], min_periods_between: 2, weight: 1}
  - {lesson: [plants, animals, 5a+5b/Latin, 6a/Art], max_periods_between: 0, weight: 1}
  - {lesson: [5a2/Art, 5a+5b/French, 6a/Sport], adjacent_if_same_day: true, weight: 1}
  - {lesson: [5a/Maths, sums], in_order: true, weight: 1}
  - {lesson: [5a/Maths, sums, 6a/Sport], in_order_if_same_day: true, weight: 1}
  - {lesson: [plants, animals, 5a+5b/Latin, 6a/Art], in_order_if_same_day: true, weight: 1}
  - {lesson: [5a2/Art, 5a+5b/French, 6a/Sport], in_order_if_same_day: true, weight: 1}
  - {lesson: [], room: R2}
