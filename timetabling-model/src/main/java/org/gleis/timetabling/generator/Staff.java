package org.gleis.timetabling.generator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Hires teachers and allocates the courses to them. */
final class Staff {
  /**
   * A bound on what one teacher may take of some courses.
   *
   * @param periods for each course, how many of its periods count
   * @param most the bound
   */
  record Quota(int[] periods, int most) {}

  /** A teacher and the courses given so far. */
  static final class Teacher {
    final List<String> subjects;
    final List<Integer> courses = new ArrayList<>();
    private final int contract;
    int load;

    private Teacher(List<String> subjects, int contract) {
      this.subjects = subjects;
      this.contract = contract;
    }
  }

  private final Profile profile;
  private final List<Course> courses;
  private final List<Quota> quotas;
  private final List<String> branchSubjects;
  private final List<Teacher> teachers = new ArrayList<>();

  private Staff(Profile profile, List<Course> courses, List<Quota> quotas) {
    this.profile = profile;
    this.courses = courses;
    this.quotas = quotas;
    branchSubjects =
        profile.choice(Profile.BRANCH).weights().keySet().stream()
            .flatMap(branch -> profile.subjectsOf(branch).stream())
            .map(Profile.Unit::subject)
            .toList();
  }

  /**
   * Gives each course, longest first, to a random teacher who can take it, or else to a new one.
   */
  static List<Teacher> allocate(
      Profile profile, List<Course> courses, List<Quota> quotas, Random random) {
    Staff staff = new Staff(profile, courses, quotas);
    List<Integer> order = new ArrayList<>(IntStream.range(0, courses.size()).boxed().toList());
    Collections.shuffle(order, random);
    order.sort(Comparator.comparingInt(course -> -courses.get(course).periods()));
    for (int course : order) {
      // Each course has its own draws, so that a quota changes no more than it has to.
      Random draws = new Random(random.nextLong());
      Teacher teacher = staff.choose(course, draws);
      teacher.courses.add(course);
      teacher.load += courses.get(course).periods();
    }
    return staff.teachers;
  }

  private Teacher choose(int course, Random draws) {
    Teacher best = null;
    int highest = -1;
    for (Teacher teacher : teachers) {
      int lot = draws.nextInt(Integer.MAX_VALUE);
      if (lot > highest && canTake(teacher, course)) {
        best = teacher;
        highest = lot;
      }
    }
    return best != null ? best : hire(courses.get(course).subject(), draws);
  }

  private boolean canTake(Teacher teacher, int index) {
    Course course = courses.get(index);
    if (!teacher.subjects.contains(course.subject())
        || teacher.load + course.periods() > teacher.contract) {
      return false;
    }
    for (Quota quota : quotas) {
      int periods = quota.periods[index];
      if (periods > 0
          && periods + teacher.courses.stream().mapToInt(taken -> quota.periods[taken]).sum()
              > quota.most) {
        return false;
      }
    }
    return teacher.courses.stream().map(courses::get).noneMatch(course::runsBeside);
  }

  private Teacher hire(String subject, Random draws) {
    List<List<String>> fitting =
        profile.qualifications.stream().filter(subjects -> subjects.contains(subject)).toList();
    List<String> subjects =
        fitting.isEmpty() ? List.of(subject) : fitting.get(draws.nextInt(fitting.size()));
    Profile.Range part = profile.partLoad;
    int contract =
        draws.nextInt(100) < profile.partTimeShare
            ? part.min() + draws.nextInt(part.max() - part.min() + 1)
            : profile.fullLoad;
    if (!Collections.disjoint(subjects, branchSubjects)
        && draws.nextInt(100) < profile.spanningShare) {
      subjects = Stream.concat(subjects.stream(), branchSubjects.stream()).toList();
    }
    Teacher teacher = new Teacher(subjects, contract);
    teachers.add(teacher);
    return teacher;
  }
}
