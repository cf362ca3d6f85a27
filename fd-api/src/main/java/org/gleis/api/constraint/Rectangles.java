package org.gleis.api.constraint;

import java.util.ArrayList;
import java.util.List;
import org.gleis.api.Assignment;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;

/**
 * No two rectangles overlap.
 *
 * @param rectangles the rectangles of one plane
 * @param strict whether a rectangle with no area is also kept from cutting into another
 */
@Stability(Stability.Level.STABLE)
public record Rectangles(List<Rectangle> rectangles, boolean strict) implements Constraint {
  /**
   * A rectangle, as its extent along each axis.
   *
   * @param x its left edge and width
   * @param y its lower edge and height
   */
  public record Rectangle(Task x, Task y) {}

  /** Copies the list. */
  public Rectangles {
    rectangles = List.copyOf(rectangles);
  }

  /** The form in which a rectangle with no area may lie anywhere. */
  public Rectangles(List<Rectangle> rectangles) {
    this(rectangles, false);
  }

  @Override
  public List<IntVar> scope() {
    List<Task> extents = new ArrayList<>();
    for (Rectangle rectangle : rectangles) {
      extents.add(rectangle.x);
      extents.add(rectangle.y);
    }
    return Task.variablesOf(extents);
  }

  @Override
  public boolean holds(Assignment values) {
    for (int i = 0; i < rectangles.size(); i++) {
      for (int j = 0; j < i; j++) {
        Rectangle a = rectangles.get(i);
        Rectangle b = rectangles.get(j);
        if (!a.x.avoids(b.x, strict, values) && !a.y.avoids(b.y, strict, values)) {
          return false;
        }
      }
    }
    return true;
  }
}
