format: 1
week: {days: 1, periods: 4}
classes: {1a: {available: Mon 1}, 1b: {available: Mon 3-4}}
lessons:
  - {class: 1a, subject: Latin, teacher: Keller, periods: 1}
  - {class: 1b, subject: Greek, teacher: Keller, periods: 1}
rules:
  - {each: teacher, max_periods_per_day: 3, name: short days}
  - {each: course, max_lessons_per_day: 1, name: spread}
  - {each: teacher, max_gaps_per_week: 0, name: no gaps}
