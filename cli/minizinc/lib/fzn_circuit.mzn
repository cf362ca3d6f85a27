include "gleis_circuit.mzn";

predicate fzn_circuit(array[int] of var int: next) =
  if length(next) = 0 then true
  else gleis_within(next, index_set(next)) /\ gleis_circuit(next, min(index_set(next)), false)
  endif;
