include "gleis_within.mzn";

predicate gleis_inverse(array[int] of var int: forward, array[int] of var int: backward,
                        int: first_forward, int: first_backward);

predicate fzn_inverse(array[int] of var int: forward, array[int] of var int: backward) =
  if length(forward) != length(backward) then false
  elseif length(forward) = 0 then true
  else
    gleis_within(forward, index_set(backward)) /\ gleis_within(backward, index_set(forward)) /\
    gleis_inverse(forward, backward, min(index_set(forward)), min(index_set(backward)))
  endif;
