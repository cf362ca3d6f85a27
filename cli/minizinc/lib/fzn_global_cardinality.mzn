include "gleis_cardinality.mzn";

% The pruners take fixed bounds, so a count that is not fixed is also tied to a sum.
predicate fzn_global_cardinality(array[int] of var int: x, array[int] of int: cover,
                                 array[int] of var int: counts) =
  let {
    array[int] of int: least = [if has_bounds(c) then lb(c) else 0 endif | c in counts];
    array[int] of int: most = [if has_bounds(c) then ub(c) else length(x) endif | c in counts];
    array[int] of bool: exact = [has_bounds(c) /\ is_fixed(c) | c in counts];
    array[int] of int: values = array1d(cover);
    array[int] of var int: taken = array1d(counts);
  } in
  gleis_cardinality(x, values, least, most) /\
  forall(i in index_set(values) where not exact[i])(taken[i] = sum(v in x)(v = values[i])) /\
  if card(array2set(values)) = length(values) then sum(taken) <= length(x) else true endif;
