package org.gleis.timetabling.generator;

import static org.gleis.timetabling.generator.Profile.FIRST_GRADE;
import static org.gleis.timetabling.generator.Profile.LAST_CLASS_GRADE;
import static org.gleis.timetabling.generator.Profile.LAST_GRADE;

import com.google.common.collect.Ordering;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.gleis.timetabling.input.InputException;

/** Draws the pupils of a school, and forms classes from them. */
final class Enrolment {
  private static final int ATTEMPTS = 100_000;

  /** A pupil, as the subject or branch taken for each choice of the curriculum. */
  record Pupil(Map<String, String> taken) {
    String takes(String choice) {
      return taken.getOrDefault(choice, "");
    }
  }

  /** A class. */
  record Form(String name, List<Pupil> pupils) {
    /** How many of its pupils take each option of a choice. */
    Map<String, Integer> takers(String choice) {
      Map<String, Integer> takers = new TreeMap<>();
      pupils.forEach(pupil -> takers.merge(pupil.takes(choice), 1, Integer::sum));
      return takers;
    }
  }

  private final Profile profile;
  private final Random random;
  private final int[] sizes = new int[LAST_GRADE + 1];

  Enrolment(Profile profile, Random random) {
    this.profile = profile;
    this.random = random;
    for (int attempt = 0; !drawSizes(); attempt++) {
      if (attempt == ATTEMPTS) {
        throw new InputException(
            profile.file, 0, "its numbers of pupils and of classes do not fit its class sizes");
      }
    }
  }

  /** Draws the size of each grade, and tells whether the classes keep to the profile's bounds. */
  private boolean drawSizes() {
    int total =
        profile.pupils.min() + random.nextInt(profile.pupils.max() - profile.pupils.min() + 1);
    double[] shares = new double[sizes.length];
    double inClasses = 0;
    for (int grade = FIRST_GRADE; grade <= LAST_GRADE; grade++) {
      shares[grade] =
          profile.weight(grade) * (100 + profile.gradeSpread * (2 * random.nextDouble() - 1));
      inClasses += grade <= LAST_CLASS_GRADE ? shares[grade] : 0;
    }
    int pupils = 0;
    int classes = 0;
    boolean largeEnough = true;
    for (int grade = FIRST_GRADE; grade <= LAST_GRADE; grade++) {
      sizes[grade] = Math.max(1, (int) Math.round(total * shares[grade] / inClasses));
      if (grade <= LAST_CLASS_GRADE) {
        pupils += sizes[grade];
        classes += classCount(grade);
        largeEnough &= sizes[grade] / classCount(grade) >= profile.classSize(grade).min();
      }
    }
    return largeEnough && profile.pupils.contains(pupils) && profile.classes.contains(classes);
  }

  int sizeOf(int grade) {
    return sizes[grade];
  }

  private int classCount(int grade) {
    return (sizes[grade] - 1) / profile.classSize(grade).max() + 1;
  }

  /**
   * Draws the pupils of a grade, lines them up by their choices, and cuts the line into classes.
   */
  List<Form> formClasses(int grade) {
    List<String> choices =
        profile.curriculum(grade).stream()
            .map(Profile.Unit::subject)
            .filter(profile.choices::containsKey)
            .toList();
    List<Pupil> pupils = new ArrayList<>();
    for (int i = 0; i < sizes[grade]; i++) {
      Map<String, String> taken = new HashMap<>();
      choices.forEach(choice -> taken.put(choice, draw(profile.choice(choice).weights())));
      pupils.add(new Pupil(taken));
    }
    List<String> criteria = profile.sortedBy.stream().filter(choices::contains).toList();
    pupils.sort(
        Ordering.compound(
            criteria.stream()
                .map(choice -> Comparator.comparing((Pupil pupil) -> pupil.takes(choice)))
                .toList()));
    List<Form> forms = new ArrayList<>();
    for (int left = classCount(grade), from = 0; left > 0; left--) {
      int to = cut(pupils, from, left, profile.classSize(grade), criteria);
      int index = forms.size();
      String letter = (char) ('a' + index % 26) + (index < 26 ? "" : Integer.toString(index / 26));
      Form form = new Form(grade + letter, pupils.subList(from, to));
      criteria.forEach(choice -> absorbMinorities(form, choice));
      forms.add(form);
      from = to;
    }
    return forms;
  }

  private String draw(Map<String, Integer> weights) {
    int left = random.nextInt(weights.values().stream().mapToInt(Integer::intValue).sum());
    for (Map.Entry<String, Integer> option : weights.entrySet()) {
      left -= option.getValue();
      if (left < 0) {
        return option.getKey();
      }
    }
    throw new AssertionError("the weights add up to more than what was drawn");
  }

  /** The end of the next class: where the weightiest choice changes, or else at an even share. */
  private static int cut(
      List<Pupil> pupils, int from, int classesLeft, Profile.Range size, List<String> criteria) {
    int end = pupils.size();
    int even = from + (end - from) / classesLeft;
    int earliest = Math.max(from + size.min(), end - (classesLeft - 1) * size.max());
    int latest = Math.min(from + size.max(), end - (classesLeft - 1) * size.min());
    for (String choice : criteria) {
      int best = -1;
      for (int at = earliest; at <= latest && at < end; at++) {
        if (!pupils.get(at - 1).takes(choice).equals(pupils.get(at).takes(choice))
            && (best < 0 || Math.abs(at - even) < Math.abs(best - even))) {
          best = at;
        }
      }
      if (best >= 0) {
        return best;
      }
    }
    return even;
  }

  /** No school divides a class for one or two pupils: they are taught with the majority. */
  private void absorbMinorities(Form form, String choice) {
    Map<String, Integer> takers = form.takers(choice);
    String majority =
        takers.entrySet().stream().max(Map.Entry.comparingByValue()).orElseThrow().getKey();
    for (Pupil pupil : form.pupils) {
      if (takers.getOrDefault(pupil.takes(choice), 0) < profile.smallestMinority) {
        pupil.taken.put(choice, majority);
      }
    }
  }
}
