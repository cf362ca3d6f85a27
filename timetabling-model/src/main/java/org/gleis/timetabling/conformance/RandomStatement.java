package org.gleis.timetabling.conformance;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.gleis.api.spi.NamedConstraint;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Partition;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Statement;
import org.gleis.timetabling.spi.Week;

/** A statement, and its values, that answer each question anew at random. */
final class RandomStatement implements Statement, Statement.Value {
  /** A number that is not bounded tightly is at most this far above its least. */
  private static final int SMALL = 4;

  private static final List<String> WORDS =
      List.of("Maths", "Sport", "core", "North", "R1", "T1", "A");

  private final School school;
  private final SplittableRandom random;
  private final String key;
  private final List<Integer> lessons;
  private final int resource;
  private final Map<String, Boolean> present = new HashMap<>();

  RandomStatement(School school, List<String> keys, SplittableRandom random) {
    this.school = school;
    this.random = random;
    key = keys.isEmpty() ? "" : keys.get(random.nextInt(keys.size()));
    present.put(key, true);
    resource =
        random.nextInt(3) == 0 ? SchoolView.NOBODY : random.nextInt(school.resources().size());
    List<Integer> some =
        resource == SchoolView.NOBODY
            ? someOf(school.lessons().size(), 5)
            : school.possibleLessonsOf(resource);
    lessons =
        resource != SchoolView.NOBODY || random.nextBoolean() ? school.withCourseMates(some) : some;
  }

  private List<Integer> someOf(int bound, int most) {
    return random.ints(random.nextInt(1, most + 1), 0, bound).distinct().boxed().toList();
  }

  /** The selection is a question of the statement; a value's lessons are drawn anew. */
  private Value drawn() {
    return new RandomStatement(school, List.of(), random);
  }

  @Override
  public SchoolView school() {
    return school;
  }

  @Override
  public String key() {
    return key;
  }

  @Override
  public Value value() {
    return drawn();
  }

  @Override
  public Optional<Value> find(String other) {
    return present.computeIfAbsent(other, unused -> random.nextInt(3) == 0)
        ? Optional.of(drawn())
        : Optional.empty();
  }

  @Override
  public List<Integer> lessons() {
    return lessons;
  }

  @Override
  public Partition partition() {
    Week week = school.week();
    return week.partitionOf(week.parts(Partition.values()[random.nextInt(3)]))
        .orElse(Partition.DAY);
  }

  @Override
  public int resource() {
    return resource;
  }

  @Override
  public int number(int min, int max) {
    int least = max < 0 ? min : Math.max(min, 0);
    return least
        + random.nextInt(
            (int) Math.min((long) max - least, max - least > 2 * SMALL ? SMALL : 2 * SMALL) + 1);
  }

  @Override
  public boolean flag() {
    return random.nextInt(4) > 0;
  }

  @Override
  public String text() {
    return WORDS.get(random.nextInt(WORDS.size()));
  }

  @Override
  public Periods times() {
    int rarity = random.nextInt(2, 6);
    return Periods.of(school.week().all().stream().filter(period -> random.nextInt(rarity) > 0));
  }

  @Override
  public List<Integer> rooms() {
    return someOf(SampleSchool.ROOMS, 2);
  }

  @Override
  public NamedConstraint constraint() {
    return new SampleConstraint();
  }

  @Override
  public List<Value> items() {
    return random.nextBoolean() ? List.of(drawn()) : List.of(drawn(), drawn());
  }

  @Override
  public Map<String, Value> fields(List<String> keys) {
    Map<String, Value> fields = new HashMap<>();
    keys.forEach(name -> fields.put(name, drawn()));
    return fields;
  }
}
