predicate gleis_diffn(array[int] of var int: x, array[int] of var int: y,
                      array[int] of var int: width, array[int] of var int: height, bool: strict);

% MiniZinc lets a size be negative and the pruners do not, so such a call is taken apart.
predicate gleis_rectangles(array[int] of var int: x, array[int] of var int: y,
                           array[int] of var int: width, array[int] of var int: height,
                           bool: strict) =
  if forall(size in width ++ height)(if has_bounds(size) then lb(size) >= 0 else false endif) then
    gleis_diffn(x, y, width, height, strict)
  else
    forall(a, b in index_set(x) where a < b)(
      exists([x[a] + width[a] <= x[b], x[b] + width[b] <= x[a],
              y[a] + height[a] <= y[b], y[b] + height[b] <= y[a]] ++
             [width[r] = 0 \/ height[r] = 0 | r in [a, b] where not strict]))
  endif;
