package org.gleis.timetabling.rule.staff;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.gleis.timetabling.spi.Bit;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.spi.Encoding;
import org.gleis.timetabling.spi.Findings;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Structure;
import org.gleis.timetabling.spi.Tally;
import org.gleis.timetabling.spi.TimetableView;
import org.gleis.timetabling.spi.Words;

/**
 * A demand on who holds some slots.
 *
 * @param posts the slots
 * @param lessons the lessons of their courses
 * @param measure what is asked
 * @param wanted the resources for {@link Measure#WANTED}
 */
public record Staffing(
    List<Post> posts, List<Integer> lessons, Measure measure, List<Integer> wanted)
    implements Condition {
  /** One slot of one course. */
  public record Post(int course, int slot) {}

  /** What is asked, and what counts as one unit of deviation. */
  public enum Measure {
    /** Somebody holds them; each period in which one is vacant. */
    FILLED,
    /** Only the wanted hold them; each period in which another holds one. */
    WANTED,
    /** One resource holds them all; each further one. */
    STEADY
  }

  public static Staffing of(
      List<Course> all, List<Post> posts, Measure measure, List<Integer> wanted) {
    List<Integer> courses = posts.stream().map(Post::course).toList();
    return new Staffing(
        List.copyOf(posts), Course.lessonsOf(all, courses), measure, List.copyOf(wanted));
  }

  /** The deviation of one period in which {@code holder} has a slot. */
  private int deviationOf(int holder) {
    boolean vacant = holder == SchoolView.NOBODY;
    return (measure == Measure.FILLED ? vacant : !vacant && !wanted.contains(holder)) ? 1 : 0;
  }

  @Override
  public void check(TimetableView timetable, Findings findings) {
    SchoolView school = timetable.school();
    Set<Integer> holders = new TreeSet<>();
    int periods = 0;
    for (Post post : posts) {
      for (int lesson : school.courses().get(post.course).lessons()) {
        int holder = timetable.holder(lesson, post.slot);
        holders.add(holder);
        periods += school.lengthOf(lesson) * deviationOf(holder);
      }
    }
    holders.remove(SchoolView.NOBODY);
    int deviation = measure == Measure.STEADY ? holders.size() - 1 : periods;
    findings.add(
        deviation, lessons, () -> role(school) + " " + complaint(school, holders, deviation));
  }

  private String role(SchoolView school) {
    Post first = posts.get(0);
    return Course.idsOf(school.courses(), posts.stream().map(Post::course).toList())
        + ": the role "
        + school.courses().get(first.course).slots().get(first.slot).role();
  }

  private String complaint(SchoolView school, Set<Integer> holders, int deviation) {
    String names =
        holders.stream()
            .filter(holder -> measure == Measure.STEADY || !wanted.contains(holder))
            .map(school::resourceName)
            .collect(Collectors.joining(", "));
    return switch (measure) {
      case FILLED -> "is vacant for " + Words.count(deviation, "period");
      case WANTED -> "is held by " + names + ", who is not preferred";
      case STEADY -> "is shared by " + names;
    };
  }

  @Override
  public String sentence(Words words) {
    return (posts.isEmpty() ? "no role" : role(words.school()))
        + switch (measure) {
          case FILLED -> " never vacant";
          case WANTED -> " only for " + words.resources(wanted);
          case STEADY -> " for one holder";
        };
  }

  @Override
  public Map<String, Object> keys(SchoolView school) {
    return Map.of();
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.BY_MEETINGS, Trait.IGNORES_ROOMS);
  }

  @Override
  public Optional<Condition> on(UnaryOperator<List<Integer>> renumbering) {
    return Optional.of(new Staffing(posts, renumbering.apply(lessons), measure, wanted));
  }

  @Override
  public void shape(Structure structure) {
    if (measure != Measure.STEADY) {
      posts.forEach(post -> structure.holders(post.course, post.slot, this::deviationOf));
      return;
    }
    List<Course> courses = structure.school().courses();
    List<Integer> open =
        posts.stream()
            .filter(post -> !courses.get(post.course).slots().get(post.slot).candidates().isEmpty())
            .map(Post::course)
            .toList();
    structure.watch(Course.lessonsOf(courses, open), members -> new HoldersWatcher(posts, members));
  }

  @Override
  public boolean encode(Encoding encoding) {
    if (measure != Measure.STEADY) {
      return false;
    }
    Map<Integer, List<Bit>> ways = new TreeMap<>();
    for (Post post : posts) {
      for (int lesson : encoding.school().courses().get(post.course).lessons()) {
        for (int holder : encoding.options(lesson, post.slot)) {
          ways.computeIfAbsent(holder, key -> new ArrayList<>())
              .add(encoding.chooses(lesson, post.slot, it -> it == holder));
        }
      }
    }
    encoding.countExcess(Tally.above(ways.values().stream().map(encoding::or).toList(), 1));
    return true;
  }
}
