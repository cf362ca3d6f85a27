include "gleis_within.mzn";

predicate gleis_bin_packing(array[int] of var int: bin, array[int] of int: weight,
                            array[int] of var int: load, int: first);
predicate gleis_bin_packing_imp(array[int] of var int: bin, array[int] of int: weight,
                                array[int] of var int: load, int: first, var bool: b);
predicate gleis_bin_packing_reif(array[int] of var int: bin, array[int] of int: weight,
                                 array[int] of var int: load, int: first, var bool: b);

predicate gleis_packed(array[int] of var int: bin, array[int] of int: weight,
                       array[int] of var int: load) =
  gleis_within(bin, index_set(load)) /\ gleis_within(load, 0..sum(weight)) /\
  gleis_bin_packing(bin, weight, load, if length(load) = 0 then 1 else min(index_set(load)) endif);

predicate gleis_packed_within(array[int] of var int: bin, array[int] of int: weight,
                              array[int] of int: capacity) =
  gleis_packed(bin, weight,
               array1d(index_set(capacity),
                       [let { var 0..min(c, sum(weight)): load } in load | c in capacity]));
