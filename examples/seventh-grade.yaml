# The seventh grade of Table 1 in Marte, "A Global Constraint for Parallelizing the Execution of
# Task Sets in Non-Preemptive Scheduling" (2001). Try: gleis tracks examples/seventh-grade.yaml
#
# The classes, subjects and couplings are the paper's; periods, teachers and rooms are assumed.
# Sport gives the two tracks of the paper's Table 2: 7b with 7e, and 7a with 7c and 7d. The same
# method, applied to the coupling in religion, gives a third that the paper does not draw.
format: 1
name: Seventh grade

week:
  days: [Mon, Tue, Wed, Thu, Fri]
  periods: 6

classes:
  7a: {size: 26}
  7b: {size: 28}
  7c: {size: 24}
  7d: {size: 25}
  7e: {size: 27}

rooms:
  Gym 1: {equipment: gym}
  Gym 2: {equipment: gym}
  Biology lab: {equipment: biology}
  Art room: {equipment: art}
  Music room: {equipment: music}

lessons:
  - {class: 7a, subject: German, teacher: GE1, periods: 4}
  - {class: 7a, subject: English, teacher: EN1, periods: 4}
  - {class: 7a, subject: Latin, teacher: LA1, periods: 5}
  - {class: 7a, subject: Maths, teacher: MA1, periods: 4}
  - {class: 7a, subject: Biology, teacher: BI1, periods: 2, equipment: biology}
  - {class: 7a, subject: History, teacher: HI1, periods: 2}
  - {class: 7a, subject: Geography, teacher: GY1, periods: 1}
  - {class: 7a, subject: Art, teacher: AR1, periods: 2, doubles: 1, equipment: art}
  - {class: 7a, subject: Music, teacher: MU1, periods: 2, equipment: music}

  - {class: 7b, subject: German, teacher: GE2, periods: 4}
  - {class: 7b, subject: English, teacher: EN2, periods: 4}
  - {class: 7b, subject: Latin, teacher: LA2, periods: 5}
  - {class: 7b, subject: Maths, teacher: MA2, periods: 4}
  - {class: 7b, subject: Biology, teacher: BI1, periods: 2, equipment: biology}
  - {class: 7b, subject: History, teacher: HI1, periods: 2}
  - {class: 7b, subject: Geography, teacher: GY1, periods: 1}
  - {class: 7b, subject: Art, teacher: AR1, periods: 2, doubles: 1, equipment: art}
  - {class: 7b, subject: Music, teacher: MU1, periods: 2, equipment: music}

  - {class: 7c, subject: German, teacher: GE1, periods: 4}
  - {class: 7c, subject: English, teacher: EN1, periods: 4}
  - {class: 7c, subject: Latin, teacher: LA1, periods: 5}
  - {class: 7c, subject: Maths, teacher: MA1, periods: 4}
  - {class: 7c, subject: Biology, teacher: BI1, periods: 2, equipment: biology}
  - {class: 7c, subject: History, teacher: HI1, periods: 2}
  - {class: 7c, subject: Geography, teacher: GY1, periods: 1}
  - {class: 7c, subject: Art, teacher: AR1, periods: 2, doubles: 1, equipment: art}
  - {class: 7c, subject: Music, teacher: MU1, periods: 2, equipment: music}

  - {class: 7d, subject: German, teacher: GE2, periods: 4}
  - {class: 7d, subject: English, teacher: EN2, periods: 4}
  - {class: 7d, subject: French, teacher: FR2, periods: 5}
  - {class: 7d, subject: Maths, teacher: MA2, periods: 4}
  - {class: 7d, subject: Biology, teacher: BI1, periods: 2, equipment: biology}
  - {class: 7d, subject: History, teacher: HI1, periods: 2}
  - {class: 7d, subject: Geography, teacher: GY1, periods: 1}
  - {class: 7d, subject: Art, teacher: AR1, periods: 2, doubles: 1, equipment: art}
  - {class: 7d, subject: Music, teacher: MU1, periods: 2, equipment: music}

  - {class: 7e, subject: German, teacher: GE1, periods: 4}
  - {class: 7e, subject: English, teacher: EN1, periods: 4}
  - {class: 7e, subject: French, teacher: FR1, periods: 5}
  - {class: 7e, subject: Maths, teacher: MA1, periods: 4}
  - {class: 7e, subject: Biology, teacher: BI1, periods: 2, equipment: biology}
  - {class: 7e, subject: History, teacher: HI1, periods: 2}
  - {class: 7e, subject: Geography, teacher: GY1, periods: 1}
  - {class: 7e, subject: Art, teacher: AR1, periods: 2, doubles: 1, equipment: art}
  - {class: 7e, subject: Music, teacher: MU1, periods: 2, equipment: music}

  # All pupils of 7a and of 7d are Catholic. Those of the other classes are joined and divided anew.
  - {class: 7a, subject: Catholic religion, teacher: CA1, periods: 2}
  - {class: 7d, subject: Catholic religion, teacher: CA1, periods: 2}
  - {class: [7b, 7e], subject: Catholic religion, teacher: CA1, periods: 2, coupling: religion}
  - {class: [7b, 7c, 7e], subject: Protestant religion, teacher: PR1, periods: 2, coupling: religion}
  - {class: [7c, 7e], subject: Ethics, teacher: ET1, periods: 2, coupling: religion}

  - {class: [7b, 7e], subject: Boys' sport, teacher: SP1, periods: 2, doubles: 1, equipment: gym, coupling: sport be}
  - {class: [7b, 7e], subject: Girls' sport, teacher: SP2, periods: 2, doubles: 1, equipment: gym, coupling: sport be}
  - {class: [7a, 7c, 7d], subject: Boys' sport, teacher: SP1, periods: 2, doubles: 1, equipment: gym, coupling: sport acd}
  - {class: [7a, 7c, 7d], subject: Girls' sport, teacher: SP2, periods: 2, doubles: 1, equipment: gym, coupling: sport acd}

rules:
  - {each: course, max_lessons_per_day: 1}
  - {each: teacher, max_periods_per_day: 5}
