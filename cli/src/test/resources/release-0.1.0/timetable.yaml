format: 1
school: Every key

timetable:
  - {id: 5a/Maths/1, day: Mon, period: 1, length: 2, class: 5a, subject: Maths, teacher: Ash, room: R1}
  - {id: 5a/Maths/2, day: Tue, period: 3, length: 1, class: 5a, subject: Maths, teacher: Ash, room: R1}
  - {id: 5a/Maths/3, day: Mon, period: 5, length: 1, class: 5a, subject: Maths, teacher: Ash, room: R1}
  - {id: sums/1, day: Tue, period: 6, length: 1, class: 5b, subject: Maths, teacher: Ash}
  - {id: sums/2, day: Wed, period: 1, length: 1, class: 5b, subject: Maths, teacher: Ash}
  - {id: sums/3, day: Tue, period: 1, length: 1, class: 5b, subject: Maths, teacher: Ash}
  - {id: plants, day: Tue, period: 1, length: 2, class: 5a1, subject: Biology, teacher: Birch, room: Lab}
  - {id: animals, day: Wed, period: 3, length: 1, class: 5a1, subject: Biology, teacher: Birch, room: Lab}
  - {id: 5a2/Art/1, day: Tue, period: 6, length: 1, class: 5a2, subject: Art, teacher: Cedar, room: Lab}
  - {id: 5a2/Art/2, day: Tue, period: 4, length: 1, class: 5a2, subject: Art, teacher: Cedar, room: Lab}
  - {id: 5a+5b/Latin/1, day: Wed, period: 4, length: 1, class: [5a, 5b], subject: Latin, teacher: Birch, room: R1}
  - {id: 5a+5b/Latin/2, day: Wed, period: 5, length: 1, class: [5a, 5b], subject: Latin, teacher: Birch, room: R1}
  - {id: 5a+5b/French/1, day: Wed, period: 4, length: 1, class: [5a, 5b], subject: French, teacher: Cedar, room: R2}
  - {id: 5a+5b/French/2, day: Wed, period: 5, length: 1, class: [5a, 5b], subject: French, teacher: Cedar, room: R2}
  - {id: 6a/Sport/1, day: Tue, period: 5, length: 1, class: 6a, subject: Sport, teacher: [Ash, Cedar], room: Sports,
     real_rooms: [Pool, Gym2]}
  - {id: 6a/Sport/2, day: Mon, period: 6, length: 1, class: 6a, subject: Sport, teacher: [Ash, Cedar], room: Sports,
     real_rooms: [Pool, Gym2]}
  - {id: 6a/Art/1, day: Mon, period: 4, length: 1, class: 6a, subject: Art, teacher: Birch}
  - {id: 6a/Art/2, day: Tue, period: 3, length: 1, class: 6a, subject: Art, teacher: Birch}
  - {id: 6a/Art/3, day: Tue, period: 4, length: 1, class: 6a, subject: Art, teacher: Birch}
