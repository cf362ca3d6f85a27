predicate gleis_diffn(array[int] of var int: x, array[int] of var int: y,
                      array[int] of var int: width, array[int] of var int: height, bool: strict);
predicate gleis_diffn_imp(array[int] of var int: x, array[int] of var int: y,
                          array[int] of var int: width, array[int] of var int: height, bool: strict,
                          var bool: b);

% MiniZinc lets a size be negative and the pruners do not, so such a call is taken apart.
test gleis_are_sizes(array[int] of var int: sizes) =
  forall(size in sizes)(if has_bounds(size) then lb(size) >= 0 else false endif);

predicate gleis_rectangles(array[int] of var int: x, array[int] of var int: y,
                           array[int] of var int: width, array[int] of var int: height,
                           bool: strict) =
  if gleis_are_sizes(width ++ height) then gleis_diffn(x, y, width, height, strict)
  else gleis_pairs_apart(x, y, width, height, strict)
  endif;

predicate gleis_rectangles_if(array[int] of var int: x, array[int] of var int: y,
                              array[int] of var int: width, array[int] of var int: height,
                              bool: strict, var bool: b) =
  if gleis_are_sizes(width ++ height) then gleis_diffn_imp(x, y, width, height, strict, b)
  else b -> gleis_pairs_apart(x, y, width, height, strict)
  endif;

predicate gleis_pairs_apart(array[int] of var int: x, array[int] of var int: y,
                            array[int] of var int: width, array[int] of var int: height,
                            bool: strict) =
  forall(i, j in index_set(x) where i < j)(
    exists([x[i] + width[i] <= x[j], x[j] + width[j] <= x[i],
            y[i] + height[i] <= y[j], y[j] + height[j] <= y[i]] ++
           [width[r] = 0 \/ height[r] = 0 | r in [i, j] where not strict]));
