include "gleis_within.mzn";
include "gleis_cardinality.mzn";

predicate gleis_occurrences(array[int] of var int: x, array[int] of int: values,
                            array[int] of var int: counts);
predicate gleis_occurrences_imp(array[int] of var int: x, array[int] of int: values,
                                array[int] of var int: counts, var bool: b);

predicate fzn_global_cardinality(array[int] of var int: x, array[int] of int: cover,
                                 array[int] of var int: counts) =
  let {
    array[int] of int: values = array1d(cover);
    array[int] of var int: taken = array1d(counts);
  } in
  gleis_within(taken, 0..length(x)) /\
  if forall(c in taken)(is_fixed(c)) then
    gleis_cardinality(x, values, fix(taken), fix(taken))
  elseif card(array2set(values)) = length(values) then
    gleis_occurrences(x, values, taken)
  else
    forall(i in index_set(values))(gleis_occurrences(x, [values[i]], [taken[i]]))
  endif;

predicate fzn_global_cardinality_imp(array[int] of var int: x, array[int] of int: cover,
                                     array[int] of var int: counts, var bool: b) =
  if card(array2set(cover)) = length(cover) then
    gleis_occurrences_imp(x, cover, counts, b)
  else
    forall(i in index_set(cover))(gleis_occurrences_imp(x, [cover[i]], [counts[i]], b))
  endif;
