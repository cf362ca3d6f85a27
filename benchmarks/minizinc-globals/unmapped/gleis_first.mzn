% index is the first position whose Boolean is true, of which there has to be one.
predicate gleis_first(array[int] of var bool: hit, var int: index) =
  index in index_set(hit) /\
  forall(i in index_set(hit))((index = i -> hit[i]) /\ (hit[i] -> index <= i));
