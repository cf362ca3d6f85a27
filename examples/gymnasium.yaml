# A grammar school of the size of the paper's school B: 24 classes, two course years, 58 teachers
# and 956 lessons. It is `gleis generate --profile B --seed 2`, with the weighted rules at the end
# added. All names and figures are drawn.
format: 1
name: Gymnasium

week:
  days: [Mon, Tue, Wed, Thu, Fri]
  periods: 10

classes:
  5a: {size: 27, available: Mon-Fri 1-6}
  5b: {size: 28, available: Mon-Fri 1-6}
  5c: {size: 31, available: Mon-Fri 1-6}
  5d: {size: 25, available: Mon-Fri 1-6}
  6a: {size: 31, available: Mon-Fri 1-6}
  6b: {size: 32, available: Mon-Fri 1-6}
  6c: {size: 30, available: Mon-Fri 1-6}
  7a: {size: 26, available: Mon-Fri 1-6}
  7b: {size: 31, available: Mon-Fri 1-6}
  7c: {size: 32, available: Mon-Fri 1-6}
  8a: {size: 27, available: Mon-Fri 1-6}
  8b: {size: 27, available: Mon-Fri 1-6}
  8c: {size: 27, available: Mon-Fri 1-6}
  9a: {size: 32, parts: [9a classics, 9a economics, 9a languages], available: Mon-Fri 1-6}
  9a classics: {size: 10}
  9a economics: {size: 17}
  9a languages: {size: 5}
  9b: {size: 32, parts: [9b languages, 9b music], available: Mon-Fri 1-6}
  9b languages: {size: 19}
  9b music: {size: 13}
  9c: {size: 32, available: Mon-Fri 1-6}
  10a: {size: 28, parts: [10a classics, 10a economics], available: Mon-Fri 1-6}
  10a classics: {size: 14}
  10a economics: {size: 14}
  10b: {size: 29, available: Mon-Fri 1-6}
  10c: {size: 24, parts: [10c music, 10c science], available: Mon-Fri 1-6}
  10c music: {size: 7}
  10c science: {size: 17}
  10d: {size: 16, available: Mon-Fri 1-6}
  11a: {size: 20, parts: [11a classics, 11a economics], unavailable: Fri 7-10}
  11a classics: {size: 6}
  11a economics: {size: 14}
  11b: {size: 23, unavailable: Fri 7-10}
  11c: {size: 25, parts: [11c music, 11c science], unavailable: Fri 7-10}
  11c music: {size: 7}
  11c science: {size: 18}
  11d: {size: 13, unavailable: Fri 7-10}
  12: {size: 69, unavailable: Fri 7-10}
  13: {size: 71, unavailable: Fri 7-10}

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
  T24:
  T25:
  T26:
  T27:
  T28:
  T29:
  T30:
  T31:
  T32:
  T33:
  T34:
  T35:
  T36:
  T37:
  T38:
  T39:
  T40:
  T41:
  T42:
  T43:
  T44:
  T45:
  T46:
  T47:
  T48:
  T49:
  T50:
  T51:
  T52:
  T53:
  T54:
  T55:
  T56:
  T57:
  T58:

rooms:
  gym 1: {size: 32, equipment: gym}
  gym 2: {size: 32, equipment: gym}
  gym 3: {size: 32, equipment: gym}
  biology 1: {size: 32, equipment: biology}
  biology 2: {size: 32, equipment: biology}
  physics 1: {size: 32, equipment: physics}
  physics 2: {size: 20, equipment: physics}
  chemistry 1: {size: 32, equipment: chemistry}
  physics-chemistry 1: {size: 32, equipment: [physics, chemistry]}
  art 1: {size: 32, equipment: art}
  art 2: {size: 32, equipment: art}
  music 1: {size: 32, equipment: music}
  music 2: {size: 32, equipment: music}

lessons:
  - {class: 5a, subject: Catholic religion, teacher: T47, periods: 2}
  - {class: 5b, subject: Catholic religion, teacher: T40, periods: 2}
  - {class: 5d, subject: Protestant religion, teacher: T24, periods: 2}
  - {class: 5c, subject: Catholic religion, teacher: T40, periods: 2, coupling: 5c Religion, pupils: 18}
  - {class: 5c, subject: Ethics, teacher: T37, periods: 2, coupling: 5c Religion, pupils: 13}
  - {class: 5a, subject: German, teacher: T12, periods: 5}
  - {class: 5b, subject: German, teacher: T07, periods: 5}
  - {class: 5c, subject: German, teacher: T10, periods: 5}
  - {class: 5d, subject: German, teacher: T03, periods: 5}
  - {class: 5a, subject: English, teacher: T01, periods: 6, doubles: 1}
  - {class: 5b, subject: English, teacher: T02, periods: 6, doubles: 1}
  - {class: 5c, subject: English, teacher: T01, periods: 6, doubles: 1}
  - {class: 5d, subject: English, teacher: T02, periods: 6, doubles: 1}
  - {class: 5a, subject: Maths, teacher: T16, periods: 4}
  - {class: 5b, subject: Maths, teacher: T20, periods: 4}
  - {class: 5c, subject: Maths, teacher: T05, periods: 4}
  - {class: 5d, subject: Maths, teacher: T16, periods: 4}
  - {class: 5a, subject: Biology, teacher: T31, periods: 2, equipment: biology}
  - {class: 5b, subject: Biology, teacher: T49, periods: 2, equipment: biology}
  - {class: 5c, subject: Biology, teacher: T31, periods: 2, equipment: biology}
  - {class: 5d, subject: Biology, teacher: T09, periods: 2, equipment: biology}
  - {class: 5a, subject: Geography, teacher: T46, periods: 2}
  - {class: 5b, subject: Geography, teacher: T46, periods: 2}
  - {class: 5c, subject: Geography, teacher: T54, periods: 2}
  - {class: 5d, subject: Geography, teacher: T11, periods: 2}
  - {class: 5a, subject: Art, teacher: T27, periods: 3, doubles: 1, equipment: art}
  - {class: 5b, subject: Art, teacher: T27, periods: 3, doubles: 1, equipment: art}
  - {class: 5c, subject: Art, teacher: T27, periods: 3, doubles: 1, equipment: art}
  - {class: 5d, subject: Art, teacher: T27, periods: 3, doubles: 1, equipment: art}
  - {class: 5a, subject: Music, teacher: T28, periods: 2}
  - {class: 5b, subject: Music, teacher: T39, periods: 2}
  - {class: 5c, subject: Music, teacher: T28, periods: 2}
  - {class: 5d, subject: Music, teacher: T39, periods: 2}
  - {class: [5b, 5d], subject: "Boys' sport", teacher: T20, periods: 4, doubles: 2, coupling: 5b+5d Sport, pupils: 27}
  - {class: [5b, 5d], subject: "Girls' sport", teacher: T22, periods: 4, doubles: 2, coupling: 5b+5d Sport, pupils: 26}
  - {class: [5a, 5c], subject: "Boys' sport", teacher: T05, periods: 4, doubles: 2, coupling: 5a+5c Sport, pupils: 28,
     equipment: gym}
  - {class: [5a, 5c], subject: "Girls' sport", teacher: T23, periods: 4, doubles: 2, coupling: 5a+5c Sport, pupils: 30,
     equipment: gym}
  - {class: 6a, subject: Catholic religion, teacher: T40, periods: 2}
  - {class: 6b, subject: Catholic religion, teacher: T47, periods: 2}
  - {class: 6c, subject: Ethics, teacher: T37, periods: 2, coupling: 6c Religion, pupils: 9}
  - {class: 6c, subject: Protestant religion, teacher: T24, periods: 2, coupling: 6c Religion, pupils: 21}
  - {class: 6a, subject: German, teacher: T07, periods: 5}
  - {class: 6b, subject: German, teacher: T03, periods: 5}
  - {class: 6c, subject: German, teacher: T10, periods: 5}
  - {class: 6a, subject: English, teacher: T02, periods: 6, doubles: 1}
  - {class: 6b, subject: English, teacher: T01, periods: 6, doubles: 1}
  - {class: 6c, subject: English, teacher: T01, periods: 6, doubles: 1}
  - {class: 6a, subject: Maths, teacher: T13, periods: 4}
  - {class: 6b, subject: Maths, teacher: T18, periods: 4}
  - {class: 6c, subject: Maths, teacher: T16, periods: 4}
  - {class: 6a, subject: Biology, teacher: T49, periods: 2, equipment: biology}
  - {class: 6b, subject: Biology, teacher: T49, periods: 2, equipment: biology}
  - {class: 6c, subject: Biology, teacher: T49, periods: 2, equipment: biology}
  - {class: 6a, subject: History, teacher: T43, periods: 2}
  - {class: 6b, subject: History, teacher: T38, periods: 2}
  - {class: 6c, subject: History, teacher: T45, periods: 2}
  - {class: 6a, subject: Geography, teacher: T57, periods: 1}
  - {class: 6b, subject: Geography, teacher: T54, periods: 1}
  - {class: 6c, subject: Geography, teacher: T46, periods: 1}
  - {class: 6a, subject: Art, teacher: T27, periods: 2, doubles: 1, equipment: art}
  - {class: 6b, subject: Art, teacher: T53, periods: 2, doubles: 1, equipment: art}
  - {class: 6c, subject: Art, teacher: T53, periods: 2, doubles: 1, equipment: art}
  - {class: 6a, subject: Music, teacher: T39, periods: 2, equipment: music}
  - {class: 6b, subject: Music, teacher: T39, periods: 2, equipment: music}
  - {class: 6c, subject: Music, teacher: T39, periods: 2, equipment: music}
  - {class: [6a, 6b], subject: "Boys' sport", teacher: T25, periods: 4, doubles: 2, coupling: 6a+6b+6c Sport,
     pupils: 25}
  - {class: [6b, 6c], subject: "Boys' sport", teacher: T20, periods: 4, doubles: 2, coupling: 6a+6b+6c Sport,
     pupils: 25, equipment: gym}
  - {class: [6a, 6b], subject: "Girls' sport", teacher: T23, periods: 4, doubles: 2, coupling: 6a+6b+6c Sport,
     pupils: 21, equipment: gym}
  - {class: [6b, 6c], subject: "Girls' sport", teacher: T22, periods: 4, doubles: 2, coupling: 6a+6b+6c Sport,
     pupils: 22, equipment: gym}
  - {class: 7a, subject: Catholic religion, teacher: T40, periods: 2}
  - {class: 7b, subject: Catholic religion, teacher: T55, periods: 2, coupling: 7b+7c Religion, pupils: 16}
  - {class: 7c, subject: Catholic religion, teacher: T47, periods: 2, coupling: 7b+7c Religion, pupils: 17}
  - {class: [7b, 7c], subject: Ethics, teacher: T37, periods: 2, coupling: 7b+7c Religion, pupils: 11}
  - {class: [7b, 7c], subject: Protestant religion, teacher: T42, periods: 2, coupling: 7b+7c Religion, pupils: 19}
  - {class: 7a, subject: German, teacher: T15, periods: 4}
  - {class: 7b, subject: German, teacher: T15, periods: 4}
  - {class: 7c, subject: German, teacher: T07, periods: 4}
  - {class: 7a, subject: English, teacher: T06, periods: 4}
  - {class: 7b, subject: English, teacher: T21, periods: 4}
  - {class: 7c, subject: English, teacher: T06, periods: 4}
  - {class: 7a, subject: French, teacher: T08, periods: 5}
  - {class: 7c, subject: Latin, teacher: T04, periods: 5}
  - {class: 7b, subject: French, teacher: T07, periods: 5, coupling: 7b Language, pupils: 15}
  - {class: 7b, subject: Latin, teacher: T03, periods: 5, coupling: 7b Language, pupils: 16}
  - {class: 7a, subject: Maths, teacher: T16, periods: 4}
  - {class: 7b, subject: Maths, teacher: T13, periods: 4}
  - {class: 7c, subject: Maths, teacher: T16, periods: 4}
  - {class: 7a, subject: Biology, teacher: T31, periods: 2, equipment: biology}
  - {class: 7b, subject: Biology, teacher: T31, periods: 2, equipment: biology}
  - {class: 7c, subject: Biology, teacher: T49, periods: 2, equipment: biology}
  - {class: 7a, subject: History, teacher: T43, periods: 2}
  - {class: 7b, subject: History, teacher: T06, periods: 2}
  - {class: 7c, subject: History, teacher: T38, periods: 2}
  - {class: 7a, subject: Geography, teacher: T57, periods: 1}
  - {class: 7b, subject: Geography, teacher: T57, periods: 1}
  - {class: 7c, subject: Geography, teacher: T46, periods: 1}
  - {class: 7a, subject: Art, teacher: T27, periods: 2, doubles: 1, equipment: art}
  - {class: 7b, subject: Art, teacher: T27, periods: 2, doubles: 1, equipment: art}
  - {class: 7c, subject: Art, teacher: T27, periods: 2, doubles: 1, equipment: art}
  - {class: 7a, subject: Music, teacher: T39, periods: 2, equipment: music}
  - {class: 7b, subject: Music, teacher: T28, periods: 2, equipment: music}
  - {class: 7c, subject: Music, teacher: T39, periods: 2, equipment: music}
  - {class: [7a, 7b], subject: "Boys' sport", teacher: T48, periods: 2, doubles: 1, coupling: 7a+7b+7c Sport,
     pupils: 22}
  - {class: [7b, 7c], subject: "Boys' sport", teacher: T41, periods: 2, doubles: 1, coupling: 7a+7b+7c Sport,
     pupils: 22, equipment: gym}
  - {class: [7a, 7b], subject: "Girls' sport", teacher: T44, periods: 2, doubles: 1, coupling: 7a+7b+7c Sport,
     pupils: 22, equipment: gym}
  - {class: [7b, 7c], subject: "Girls' sport", teacher: T26, periods: 2, doubles: 1, coupling: 7a+7b+7c Sport,
     pupils: 23, equipment: gym}
  - {class: 8a, subject: Catholic religion, teacher: T17, periods: 2}
  - {class: [8b, 8c], subject: Catholic religion, teacher: T17, periods: 2, coupling: 8b+8c Religion, pupils: 21}
  - {class: [8b, 8c], subject: Ethics, teacher: T37, periods: 2, coupling: 8b+8c Religion, pupils: 8}
  - {class: [8b, 8c], subject: Protestant religion, teacher: T42, periods: 2, coupling: 8b+8c Religion, pupils: 25}
  - {class: 8a, subject: German, teacher: T15, periods: 4}
  - {class: 8b, subject: German, teacher: T17, periods: 4}
  - {class: 8c, subject: German, teacher: T12, periods: 4}
  - {class: 8a, subject: English, teacher: T21, periods: 4}
  - {class: 8b, subject: English, teacher: T21, periods: 4}
  - {class: 8c, subject: English, teacher: T06, periods: 4}
  - {class: 8a, subject: French, teacher: T14, periods: 4}
  - {class: 8c, subject: Latin, teacher: T19, periods: 4}
  - {class: 8b, subject: French, teacher: T14, periods: 4, coupling: 8b Language, pupils: 16}
  - {class: 8b, subject: Latin, teacher: T12, periods: 4, coupling: 8b Language, pupils: 11}
  - {class: 8a, subject: Maths, teacher: T18, periods: 4}
  - {class: 8b, subject: Maths, teacher: T16, periods: 4}
  - {class: 8c, subject: Maths, teacher: T13, periods: 4}
  - {class: 8a, subject: Physics, teacher: T35, periods: 2, equipment: physics}
  - {class: 8b, subject: Physics, teacher: T51, periods: 2, equipment: physics}
  - {class: 8c, subject: Physics, teacher: T35, periods: 2, equipment: physics}
  - {class: 8a, subject: Biology, teacher: T09, periods: 2, equipment: biology}
  - {class: 8b, subject: Biology, teacher: T49, periods: 2, equipment: biology}
  - {class: 8c, subject: Biology, teacher: T49, periods: 2, equipment: biology}
  - {class: 8a, subject: History, teacher: T36, periods: 2}
  - {class: 8b, subject: History, teacher: T43, periods: 2}
  - {class: 8c, subject: History, teacher: T36, periods: 2}
  - {class: 8a, subject: Geography, teacher: T46, periods: 2}
  - {class: 8b, subject: Geography, teacher: T11, periods: 2}
  - {class: 8c, subject: Geography, teacher: T46, periods: 2}
  - {class: 8a, subject: Art, teacher: T53, periods: 1, equipment: art}
  - {class: 8b, subject: Art, teacher: T53, periods: 1, equipment: art}
  - {class: 8c, subject: Art, teacher: T53, periods: 1, equipment: art}
  - {class: 8a, subject: Music, teacher: T58, periods: 1, equipment: music}
  - {class: 8b, subject: Music, teacher: T39, periods: 1, equipment: music}
  - {class: 8c, subject: Music, teacher: T58, periods: 1, equipment: music}
  - {class: [8a, 8b, 8c], subject: "Boys' sport", teacher: T41, periods: 2, doubles: 1, coupling: 8a+8b+8c Sport,
     pupils: 32, equipment: gym}
  - {class: [8a, 8b], subject: "Girls' sport", teacher: T26, periods: 2, doubles: 1, coupling: 8a+8b+8c Sport,
     pupils: 24, equipment: gym}
  - {class: [8b, 8c], subject: "Girls' sport", teacher: T44, periods: 2, doubles: 1, coupling: 8a+8b+8c Sport,
     pupils: 25, equipment: gym}
  - {class: [9a, 9b], subject: Catholic religion, teacher: T47, periods: 2, coupling: 9a+9b+9c Religion, pupils: 28}
  - {class: [9b, 9c], subject: Catholic religion, teacher: T55, periods: 2, coupling: 9a+9b+9c Religion, pupils: 29}
  - {class: [9a, 9b], subject: Ethics, teacher: T37, periods: 2, coupling: 9a+9b+9c Religion, pupils: 9}
  - {class: [9a, 9b, 9c], subject: Protestant religion, teacher: T42, periods: 2, coupling: 9a+9b+9c Religion,
     pupils: 30}
  - {class: 9a, subject: German, teacher: T24, periods: 3}
  - {class: 9b, subject: German, teacher: T24, periods: 3}
  - {class: 9c, subject: German, teacher: T24, periods: 3}
  - {class: 9a, subject: English, teacher: T26, periods: 3}
  - {class: 9b, subject: English, teacher: T29, periods: 3}
  - {class: 9c, subject: English, teacher: T26, periods: 3}
  - {class: [9a, 9b], subject: French, teacher: T29, periods: 3, coupling: 9a+9b+9c Language, pupils: 26}
  - {class: [9b, 9c], subject: French, teacher: T14, periods: 3, coupling: 9a+9b+9c Language, pupils: 26}
  - {class: [9a, 9b], subject: Latin, teacher: T33, periods: 3, coupling: 9a+9b+9c Language, pupils: 22}
  - {class: [9b, 9c], subject: Latin, teacher: T30, periods: 3, coupling: 9a+9b+9c Language, pupils: 22}
  - {class: 9a, subject: Maths, teacher: T23, periods: 3}
  - {class: 9b, subject: Maths, teacher: T18, periods: 3}
  - {class: 9c, subject: Maths, teacher: T23, periods: 3}
  - {class: 9a, subject: Physics, teacher: T35, periods: 2, equipment: physics}
  - {class: 9b, subject: Physics, teacher: T51, periods: 2, equipment: physics}
  - {class: 9c, subject: Physics, teacher: T56, periods: 2, equipment: physics}
  - {class: 9a, subject: Biology, teacher: T49, periods: 2, equipment: biology}
  - {class: 9b, subject: Biology, teacher: T31, periods: 2, equipment: biology}
  - {class: 9c, subject: Biology, teacher: T49, periods: 2, equipment: biology}
  - {class: 9a, subject: History, teacher: T36, periods: 2}
  - {class: 9b, subject: History, teacher: T43, periods: 2}
  - {class: 9c, subject: History, teacher: T36, periods: 2}
  - {class: 9a, subject: Geography, teacher: T46, periods: 1}
  - {class: 9b, subject: Geography, teacher: T46, periods: 1}
  - {class: 9c, subject: Geography, teacher: T54, periods: 1}
  - {class: 9a, subject: Art, teacher: T53, periods: 1, equipment: art}
  - {class: 9b, subject: Art, teacher: T53, periods: 1, equipment: art}
  - {class: 9c, subject: Art, teacher: T53, periods: 1, equipment: art}
  - {class: 9a, subject: Music, teacher: T58, periods: 1, equipment: music}
  - {class: 9b, subject: Music, teacher: T28, periods: 1, equipment: music}
  - {class: 9c, subject: Music, teacher: T58, periods: 1, equipment: music}
  - {class: [9a, 9b], subject: "Boys' sport", teacher: T41, periods: 2, doubles: 1, coupling: 9a+9b+9c Sport,
     pupils: 22}
  - {class: [9b, 9c], subject: "Boys' sport", teacher: T25, periods: 2, doubles: 1, coupling: 9a+9b+9c Sport,
     pupils: 23, equipment: gym}
  - {class: [9a, 9b], subject: "Girls' sport", teacher: T52, periods: 2, doubles: 1, coupling: 9a+9b+9c Sport,
     pupils: 25, equipment: gym}
  - {class: [9b, 9c], subject: "Girls' sport", teacher: T44, periods: 2, doubles: 1, coupling: 9a+9b+9c Sport,
     pupils: 26, equipment: gym}
  - {class: 9c, subject: Chemistry, teacher: T32, periods: 3, equipment: chemistry}
  - {class: 9c, subject: Physics practical, teacher: T56, periods: 2, equipment: physics}
  - {class: 9a classics, subject: Greek, teacher: T04, periods: 5}
  - {class: 9a economics, subject: Accounting, teacher: T46, periods: 2}
  - {class: 9a economics, subject: Business, teacher: T11, periods: 3}
  - {class: [9a languages, 9b languages], subject: Italian, teacher: T08, periods: 5}
  - {class: 9b music, subject: Ensemble, teacher: T28, periods: 3, equipment: music}
  - {class: 9b music, subject: Music theory, teacher: T28, periods: 2, equipment: music}
  - {class: [10a, 10b], subject: Catholic religion, teacher: T30, periods: 2, coupling: 10a+10b+10c+10d Religion,
     pupils: 30}
  - {class: [10b, 10c, 10d], subject: Catholic religion, teacher: T47, periods: 2, coupling: 10a+10b+10c+10d Religion,
     pupils: 30}
  - {class: [10b, 10c, 10d], subject: Ethics, teacher: T37, periods: 2, coupling: 10a+10b+10c+10d Religion, pupils: 15}
  - {class: [10a, 10b, 10c, 10d], subject: Protestant religion, teacher: T24, periods: 2,
     coupling: 10a+10b+10c+10d Religion, pupils: 22}
  - {class: 10a, subject: German, teacher: T17, periods: 3}
  - {class: 10b, subject: German, teacher: T19, periods: 3}
  - {class: 10c, subject: German, teacher: T17, periods: 3}
  - {class: 10d, subject: German, teacher: T19, periods: 3}
  - {class: 10a, subject: English, teacher: T26, periods: 3}
  - {class: 10b, subject: English, teacher: T29, periods: 3}
  - {class: 10c, subject: English, teacher: T29, periods: 3}
  - {class: 10d, subject: English, teacher: T26, periods: 3}
  - {class: 10d, subject: Latin, teacher: T04, periods: 3}
  - {class: [10a, 10b], subject: French, teacher: T34, periods: 3, coupling: 10a+10b+10c Language, pupils: 23}
  - {class: [10b, 10c], subject: French, teacher: T14, periods: 3, coupling: 10a+10b+10c Language, pupils: 24}
  - {class: [10a, 10b], subject: Latin, teacher: T33, periods: 3, coupling: 10a+10b+10c Language, pupils: 17}
  - {class: [10b, 10c], subject: Latin, teacher: T30, periods: 3, coupling: 10a+10b+10c Language, pupils: 17}
  - {class: 10a, subject: Maths, teacher: T23, periods: 3}
  - {class: 10b, subject: Maths, teacher: T23, periods: 3}
  - {class: 10c, subject: Maths, teacher: T35, periods: 3}
  - {class: 10d, subject: Maths, teacher: T22, periods: 3}
  - {class: 10a, subject: Physics, teacher: T51, periods: 2, equipment: physics}
  - {class: 10b, subject: Physics, teacher: T35, periods: 2, equipment: physics}
  - {class: 10c, subject: Physics, teacher: T35, periods: 2, equipment: physics}
  - {class: 10d, subject: Physics, teacher: T35, periods: 2, equipment: physics}
  - {class: 10a, subject: Biology, teacher: T49, periods: 1, equipment: biology}
  - {class: 10b, subject: Biology, teacher: T31, periods: 1, equipment: biology}
  - {class: 10c, subject: Biology, teacher: T09, periods: 1, equipment: biology}
  - {class: 10d, subject: Biology, teacher: T49, periods: 1, equipment: biology}
  - {class: 10a, subject: History, teacher: T38, periods: 2}
  - {class: 10b, subject: History, teacher: T36, periods: 2}
  - {class: 10c, subject: History, teacher: T36, periods: 2}
  - {class: 10d, subject: History, teacher: T36, periods: 2}
  - {class: 10a, subject: Civics, teacher: T38, periods: 1}
  - {class: 10b, subject: Civics, teacher: T45, periods: 1}
  - {class: 10c, subject: Civics, teacher: T50, periods: 1}
  - {class: 10d, subject: Civics, teacher: T38, periods: 1}
  - {class: 10a, subject: Economics, teacher: T46, periods: 1}
  - {class: 10b, subject: Economics, teacher: T57, periods: 1}
  - {class: 10c, subject: Economics, teacher: T57, periods: 1}
  - {class: 10d, subject: Economics, teacher: T46, periods: 1}
  - {class: 10a, subject: Art, teacher: T53, periods: 1, equipment: art}
  - {class: 10b, subject: Art, teacher: T53, periods: 1, equipment: art}
  - {class: 10c, subject: Art, teacher: T53, periods: 1, equipment: art}
  - {class: 10d, subject: Art, teacher: T53, periods: 1, equipment: art}
  - {class: 10a, subject: Music, teacher: T58, periods: 1, equipment: music}
  - {class: 10b, subject: Music, teacher: T58, periods: 1, equipment: music}
  - {class: 10c, subject: Music, teacher: T58, periods: 1, equipment: music}
  - {class: 10d, subject: Music, teacher: T58, periods: 1, equipment: music}
  - {class: [10c, 10d], subject: "Boys' sport", teacher: T41, periods: 2, doubles: 1, coupling: 10c+10d Sport,
     pupils: 22, equipment: gym}
  - {class: [10c, 10d], subject: "Girls' sport", teacher: T44, periods: 2, doubles: 1, coupling: 10c+10d Sport,
     pupils: 18, equipment: gym}
  - {class: [10a, 10b], subject: "Boys' sport", teacher: T48, periods: 2, doubles: 1, coupling: 10a+10b Sport,
     pupils: 25, equipment: gym}
  - {class: [10a, 10b], subject: "Girls' sport", teacher: T26, periods: 2, doubles: 1, coupling: 10a+10b Sport,
     pupils: 32, equipment: gym}
  - {class: 10b, subject: Italian, teacher: T08, periods: 5}
  - {class: 10d, subject: Chemistry, teacher: T32, periods: 3, equipment: chemistry}
  - {class: 10d, subject: Physics practical, teacher: T35, periods: 2, equipment: physics}
  - {class: 10a classics, subject: Greek, teacher: T04, periods: 5}
  - {class: 10a economics, subject: Accounting, teacher: T11, periods: 2}
  - {class: 10a economics, subject: Business, teacher: T11, periods: 3}
  - {class: 10c music, subject: Ensemble, teacher: T28, periods: 3, equipment: music}
  - {class: 10c music, subject: Music theory, teacher: T28, periods: 2, equipment: music}
  - {class: 10c science, subject: Chemistry, teacher: T09, periods: 3, equipment: chemistry}
  - {class: 10c science, subject: Physics practical, teacher: T35, periods: 2, equipment: physics}
  - {class: [11a, 11b], subject: Catholic religion, teacher: T17, periods: 2, coupling: 11a+11b+11c+11d Religion,
     pupils: 17}
  - {class: [11b, 11c], subject: Catholic religion, teacher: T40, periods: 2, coupling: 11a+11b+11c+11d Religion,
     pupils: 17}
  - {class: [11c, 11d], subject: Catholic religion, teacher: T47, periods: 2, coupling: 11a+11b+11c+11d Religion,
     pupils: 17}
  - {class: [11b, 11c], subject: Ethics, teacher: T37, periods: 2, coupling: 11a+11b+11c+11d Religion, pupils: 8}
  - {class: [11a, 11b, 11c, 11d], subject: Protestant religion, teacher: T42, periods: 2,
     coupling: 11a+11b+11c+11d Religion, pupils: 22}
  - {class: 11a, subject: German, teacher: T15, periods: 4}
  - {class: 11b, subject: German, teacher: T17, periods: 4}
  - {class: 11c, subject: German, teacher: T10, periods: 4}
  - {class: 11d, subject: German, teacher: T12, periods: 4}
  - {class: 11a, subject: English, teacher: T26, periods: 3}
  - {class: 11b, subject: English, teacher: T29, periods: 3}
  - {class: 11c, subject: English, teacher: T29, periods: 3}
  - {class: 11d, subject: English, teacher: T29, periods: 3}
  - {class: 11d, subject: Latin, teacher: T19, periods: 3}
  - {class: [11a, 11b], subject: French, teacher: T34, periods: 3, coupling: 11a+11b+11c Language, pupils: 20}
  - {class: 11c, subject: French, teacher: T14, periods: 3, coupling: 11a+11b+11c Language, pupils: 21}
  - {class: 11a, subject: Latin, teacher: T30, periods: 3, coupling: 11a+11b+11c Language, pupils: 13}
  - {class: [11b, 11c], subject: Latin, teacher: T33, periods: 3, coupling: 11a+11b+11c Language, pupils: 14}
  - {class: 11a, subject: Maths, teacher: T22, periods: 3}
  - {class: 11b, subject: Maths, teacher: T22, periods: 3}
  - {class: 11c, subject: Maths, teacher: T20, periods: 3}
  - {class: 11d, subject: Maths, teacher: T25, periods: 3}
  - {class: 11a, subject: Physics, teacher: T13, periods: 2, equipment: physics}
  - {class: 11b, subject: Physics, teacher: T51, periods: 2, equipment: physics}
  - {class: 11c, subject: Physics, teacher: T51, periods: 2, equipment: physics}
  - {class: 11d, subject: Physics, teacher: T56, periods: 2, equipment: physics}
  - {class: 11a, subject: Chemistry, teacher: T49, periods: 2, equipment: chemistry}
  - {class: 11b, subject: Chemistry, teacher: T49, periods: 2, equipment: chemistry}
  - {class: 11c, subject: Chemistry, teacher: T31, periods: 2, equipment: chemistry}
  - {class: 11d, subject: Chemistry, teacher: T31, periods: 2, equipment: chemistry}
  - {class: 11a, subject: History, teacher: T36, periods: 2}
  - {class: 11b, subject: History, teacher: T36, periods: 2}
  - {class: 11c, subject: History, teacher: T43, periods: 2}
  - {class: 11d, subject: History, teacher: T38, periods: 2}
  - {class: 11a, subject: Geography, teacher: T54, periods: 2}
  - {class: 11b, subject: Geography, teacher: T46, periods: 2}
  - {class: 11c, subject: Geography, teacher: T11, periods: 2}
  - {class: 11d, subject: Geography, teacher: T54, periods: 2}
  - {class: 11a, subject: Art, teacher: T53, periods: 1, equipment: art}
  - {class: 11b, subject: Art, teacher: T53, periods: 1, equipment: art}
  - {class: 11c, subject: Art, teacher: T53, periods: 1, equipment: art}
  - {class: 11d, subject: Art, teacher: T53, periods: 1, equipment: art}
  - {class: 11a, subject: Music, teacher: T39, periods: 1, equipment: music}
  - {class: 11b, subject: Music, teacher: T58, periods: 1, equipment: music}
  - {class: 11c, subject: Music, teacher: T39, periods: 1, equipment: music}
  - {class: 11d, subject: Music, teacher: T39, periods: 1, equipment: music}
  - {class: [11a, 11b], subject: "Boys' sport", teacher: T25, periods: 2, doubles: 1, coupling: 11a+11b Sport,
     pupils: 16, equipment: gym}
  - {class: 11a, subject: "Girls' sport", teacher: T52, periods: 2, doubles: 1, coupling: 11a+11b Sport, pupils: 13,
     equipment: gym}
  - {class: [11a, 11b], subject: "Girls' sport", teacher: T44, periods: 2, doubles: 1, coupling: 11a+11b Sport,
     pupils: 14, equipment: gym}
  - {class: [11c, 11d], subject: "Boys' sport", teacher: T41, periods: 2, doubles: 1, coupling: 11c+11d Sport,
     pupils: 11, equipment: gym}
  - {class: 11c, subject: "Girls' sport", teacher: T52, periods: 2, doubles: 1, coupling: 11c+11d Sport, pupils: 13,
     equipment: gym}
  - {class: [11c, 11d], subject: "Girls' sport", teacher: T44, periods: 2, doubles: 1, coupling: 11c+11d Sport,
     pupils: 14, equipment: gym}
  - {class: 11b, subject: Italian, teacher: T14, periods: 5}
  - {class: 11d, subject: Chemistry, teacher: T32, periods: 3, equipment: chemistry}
  - {class: 11d, subject: Physics practical, teacher: T35, periods: 2, equipment: physics}
  - {class: 11a classics, subject: Greek, teacher: T04, periods: 5}
  - {class: 11a economics, subject: Accounting, teacher: T11, periods: 2}
  - {class: 11a economics, subject: Business, teacher: T11, periods: 3}
  - {class: 11c music, subject: Ensemble, teacher: T28, periods: 3, equipment: music}
  - {class: 11c music, subject: Music theory, teacher: T39, periods: 2, equipment: music}
  - {class: 11c science, subject: Chemistry, teacher: T31, periods: 3, equipment: chemistry}
  - {class: 11c science, subject: Physics practical, teacher: T51, periods: 2, equipment: physics}
  - {class: 12, subject: Maths, teacher: T05, periods: 5, doubles: 2, coupling: 12 band A, pupils: 17}
  - {class: 12, subject: German, teacher: T03, periods: 5, doubles: 2, coupling: 12 band A, pupils: 17}
  - {class: 12, subject: English, teacher: T06, periods: 5, doubles: 2, coupling: 12 band A, pupils: 17}
  - {class: 12, subject: Latin, teacher: T12, periods: 5, doubles: 2, coupling: 12 band A, pupils: 18}
  - {class: 12, subject: Geography, teacher: T10, periods: 5, doubles: 2, coupling: 12 band B, pupils: 17}
  - {class: 12, subject: French, teacher: T07, periods: 5, doubles: 2, coupling: 12 band B, pupils: 17}
  - {class: 12, subject: Economics, teacher: T11, periods: 5, doubles: 2, coupling: 12 band B, pupils: 17}
  - {class: 12, subject: Maths, teacher: T13, periods: 5, doubles: 2, coupling: 12 band B, pupils: 18}
  - {class: 12, subject: German, teacher: T21, periods: 4, doubles: 1, coupling: 12 band C, pupils: 17}
  - {class: 12, subject: German, teacher: T19, periods: 4, doubles: 1, coupling: 12 band C, pupils: 17}
  - {class: 12, subject: German, teacher: T15, periods: 4, doubles: 1, coupling: 12 band C, pupils: 17}
  - {class: 12, subject: German, teacher: T03, periods: 4, doubles: 1, coupling: 12 band C, pupils: 18}
  - {class: 12, subject: Maths, teacher: T22, periods: 3, coupling: 12 band D, pupils: 17}
  - {class: 12, subject: Maths, teacher: T18, periods: 3, coupling: 12 band D, pupils: 17}
  - {class: 12, subject: Maths, teacher: T25, periods: 3, coupling: 12 band D, pupils: 17}
  - {class: 12, subject: Maths, teacher: T35, periods: 3, coupling: 12 band D, pupils: 18}
  - {class: 12, subject: English, teacher: T34, periods: 3, coupling: 12 band E, pupils: 17}
  - {class: 12, subject: French, teacher: T29, periods: 3, coupling: 12 band E, pupils: 17}
  - {class: 12, subject: Latin, teacher: T30, periods: 3, coupling: 12 band E, pupils: 17}
  - {class: 12, subject: English, teacher: T26, periods: 3, coupling: 12 band E, pupils: 18}
  - {class: 12, subject: Chemistry, teacher: T09, periods: 3, coupling: 12 band F, pupils: 17, equipment: chemistry}
  - {class: 12, subject: Biology, teacher: T32, periods: 3, coupling: 12 band F, pupils: 17, equipment: biology}
  - {class: 12, subject: Physics, teacher: T18, periods: 3, coupling: 12 band F, pupils: 17, equipment: physics}
  - {class: 12, subject: Chemistry, teacher: T31, periods: 3, coupling: 12 band F, pupils: 18, equipment: chemistry}
  - {class: 12, subject: History, teacher: T50, periods: 2, coupling: 12 band G, pupils: 17}
  - {class: 12, subject: History, teacher: T45, periods: 2, coupling: 12 band G, pupils: 17}
  - {class: 12, subject: History, teacher: T43, periods: 2, coupling: 12 band G, pupils: 17}
  - {class: 12, subject: History, teacher: T38, periods: 2, coupling: 12 band G, pupils: 18}
  - {class: 12, subject: Civics, teacher: T36, periods: 2, coupling: 12 band H, pupils: 17}
  - {class: 12, subject: Economics, teacher: T54, periods: 2, coupling: 12 band H, pupils: 17}
  - {class: 12, subject: Geography, teacher: T46, periods: 2, coupling: 12 band H, pupils: 17}
  - {class: 12, subject: Civics, teacher: T45, periods: 2, coupling: 12 band H, pupils: 18}
  - {class: 12, subject: Protestant religion, teacher: T24, periods: 2, coupling: 12 band I, pupils: 17}
  - {class: 12, subject: Ethics, teacher: T37, periods: 2, coupling: 12 band I, pupils: 17}
  - {class: 12, subject: Catholic religion, teacher: T40, periods: 2, coupling: 12 band I, pupils: 17}
  - {class: 12, subject: Protestant religion, teacher: T42, periods: 2, coupling: 12 band I, pupils: 18}
  - {class: 12, subject: Music, teacher: T39, periods: 2, doubles: 1, coupling: 12 band J, pupils: 17, equipment: music}
  - {class: 12, subject: Art, teacher: T27, periods: 2, doubles: 1, coupling: 12 band J, pupils: 17, equipment: art}
  - {class: 12, subject: Music, teacher: T28, periods: 2, doubles: 1, coupling: 12 band J, pupils: 17, equipment: music}
  - {class: 12, subject: Art, teacher: T53, periods: 2, doubles: 1, coupling: 12 band J, pupils: 18, equipment: art}
  - {class: 12, subject: "Boys' sport", teacher: T48, periods: 2, doubles: 1, coupling: 12 band K, pupils: 17}
  - {class: 12, subject: "Girls' sport", teacher: T52, periods: 2, doubles: 1, coupling: 12 band K, pupils: 17,
     equipment: gym}
  - {class: 12, subject: "Boys' sport", teacher: T41, periods: 2, doubles: 1, coupling: 12 band K, pupils: 17,
     equipment: gym}
  - {class: 12, subject: "Girls' sport", teacher: T44, periods: 2, doubles: 1, coupling: 12 band K, pupils: 18,
     equipment: gym}
  - {class: 13, subject: Biology, teacher: T09, periods: 5, doubles: 2, coupling: 13 band A, pupils: 17,
     equipment: biology}
  - {class: 13, subject: History, teacher: T06, periods: 5, doubles: 2, coupling: 13 band A, pupils: 18}
  - {class: 13, subject: German, teacher: T10, periods: 5, doubles: 2, coupling: 13 band A, pupils: 18}
  - {class: 13, subject: Maths, teacher: T05, periods: 5, doubles: 2, coupling: 13 band A, pupils: 18}
  - {class: 13, subject: Chemistry, teacher: T09, periods: 5, doubles: 2, coupling: 13 band B, pupils: 17,
     equipment: chemistry}
  - {class: 13, subject: Maths, teacher: T05, periods: 5, doubles: 2, coupling: 13 band B, pupils: 18}
  - {class: 13, subject: Physics, teacher: T13, periods: 5, doubles: 2, coupling: 13 band B, pupils: 18,
     equipment: physics}
  - {class: 13, subject: French, teacher: T08, periods: 5, doubles: 2, coupling: 13 band B, pupils: 18}
  - {class: 13, subject: German, teacher: T19, periods: 4, doubles: 1, coupling: 13 band C, pupils: 17}
  - {class: 13, subject: German, teacher: T24, periods: 4, doubles: 1, coupling: 13 band C, pupils: 18}
  - {class: 13, subject: German, teacher: T17, periods: 4, doubles: 1, coupling: 13 band C, pupils: 18}
  - {class: 13, subject: German, teacher: T15, periods: 4, doubles: 1, coupling: 13 band C, pupils: 18}
  - {class: 13, subject: Maths, teacher: T18, periods: 3, coupling: 13 band D, pupils: 17}
  - {class: 13, subject: Maths, teacher: T22, periods: 3, coupling: 13 band D, pupils: 18}
  - {class: 13, subject: Maths, teacher: T23, periods: 3, coupling: 13 band D, pupils: 18}
  - {class: 13, subject: Maths, teacher: T20, periods: 3, coupling: 13 band D, pupils: 18}
  - {class: 13, subject: Latin, teacher: T19, periods: 3, coupling: 13 band E, pupils: 17}
  - {class: 13, subject: French, teacher: T08, periods: 3, coupling: 13 band E, pupils: 18}
  - {class: 13, subject: English, teacher: T34, periods: 3, coupling: 13 band E, pupils: 18}
  - {class: 13, subject: Latin, teacher: T30, periods: 3, coupling: 13 band E, pupils: 18}
  - {class: 13, subject: Chemistry, teacher: T09, periods: 3, coupling: 13 band F, pupils: 17, equipment: chemistry}
  - {class: 13, subject: Physics, teacher: T18, periods: 3, coupling: 13 band F, pupils: 18, equipment: physics}
  - {class: 13, subject: Biology, teacher: T31, periods: 3, coupling: 13 band F, pupils: 18, equipment: biology}
  - {class: 13, subject: Chemistry, teacher: T32, periods: 3, coupling: 13 band F, pupils: 18, equipment: chemistry}
  - {class: 13, subject: History, teacher: T38, periods: 2, coupling: 13 band G, pupils: 17}
  - {class: 13, subject: History, teacher: T43, periods: 2, coupling: 13 band G, pupils: 18}
  - {class: 13, subject: History, teacher: T36, periods: 2, coupling: 13 band G, pupils: 18}
  - {class: 13, subject: History, teacher: T45, periods: 2, coupling: 13 band G, pupils: 18}
  - {class: 13, subject: Geography, teacher: T46, periods: 2, coupling: 13 band H, pupils: 17}
  - {class: 13, subject: Civics, teacher: T36, periods: 2, coupling: 13 band H, pupils: 18}
  - {class: 13, subject: Economics, teacher: T54, periods: 2, coupling: 13 band H, pupils: 18}
  - {class: 13, subject: Geography, teacher: T57, periods: 2, coupling: 13 band H, pupils: 18}
  - {class: 13, subject: Protestant religion, teacher: T42, periods: 2, coupling: 13 band I, pupils: 17}
  - {class: 13, subject: Catholic religion, teacher: T40, periods: 2, coupling: 13 band I, pupils: 18}
  - {class: 13, subject: Ethics, teacher: T37, periods: 2, coupling: 13 band I, pupils: 18}
  - {class: 13, subject: Protestant religion, teacher: T24, periods: 2, coupling: 13 band I, pupils: 18}
  - {class: 13, subject: Art, teacher: T27, periods: 2, doubles: 1, coupling: 13 band J, pupils: 17, equipment: art}
  - {class: 13, subject: Music, teacher: T39, periods: 2, doubles: 1, coupling: 13 band J, pupils: 18, equipment: music}
  - {class: 13, subject: Art, teacher: T53, periods: 2, doubles: 1, coupling: 13 band J, pupils: 18, equipment: art}
  - {class: 13, subject: Music, teacher: T28, periods: 2, doubles: 1, coupling: 13 band J, pupils: 18, equipment: music}
  - {class: 13, subject: "Boys' sport", teacher: T48, periods: 2, doubles: 1, coupling: 13 band K, pupils: 17}
  - {class: 13, subject: "Girls' sport", teacher: T52, periods: 2, doubles: 1, coupling: 13 band K, pupils: 18,
     equipment: gym}
  - {class: 13, subject: "Boys' sport", teacher: T41, periods: 2, doubles: 1, coupling: 13 band K, pupils: 18,
     equipment: gym}
  - {class: 13, subject: "Girls' sport", teacher: T44, periods: 2, doubles: 1, coupling: 13 band K, pupils: 18,
     equipment: gym}

rules:
  - {each: course, max_lessons_per_day: 1, name: daily lessons of a subject}
  - {teacher: [T01, T03, T04, T05, T06, T07, T08, T09, T10, T11, T12, T13, T14, T15, T16, T17, T18, T19, T22, T23, T24,
     T26, T27, T28, T29, T31, T35, T36, T39, T46, T49, T53], max_periods_per_day: 6, name: daily periods of a teacher}
  - {teacher: [T02, T20, T21, T30, T37, T44], max_periods_per_day: 5, name: daily periods of a teacher}
  - {teacher: [T25, T32, T33, T34, T38, T40, T41, T42, T43, T45, T47, T48, T50, T51, T52, T54, T55, T56, T57, T58],
     max_periods_per_day: 4, name: daily periods of a teacher}

  # A rule with a weight is a wish, and the weight is the price of breaking it.
  - {name: Few gaps for teachers, each: teacher, max_gaps_per_week: 4, weight: 2}
  - {name: No single lesson on a day, each: teacher, min_periods_per_day: 2, weight: 1}
  - {name: Few gaps for older pupils, class: [11a, 11b, 11c, 11d, 12, 13], max_gaps_per_day: 1, weight: 3}
  - {name: Maths before noon, subject: Maths, during: 1-5, weight: 1}
