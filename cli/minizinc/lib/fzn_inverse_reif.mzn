predicate gleis_inverse_imp(array[int] of var int: forward, array[int] of var int: backward,
                            int: first_forward, int: first_backward, var bool: b);

predicate fzn_inverse_imp(array[int] of var int: forward, array[int] of var int: backward,
                          var bool: b) =
  if length(forward) != length(backward) then not b
  elseif length(forward) = 0 then true
  else gleis_inverse_imp(forward, backward, min(index_set(forward)), min(index_set(backward)), b)
  endif;

predicate fzn_inverse_reif(array[int] of var int: forward, array[int] of var int: backward,
                           var bool: b) =
  fzn_inverse_imp(forward, backward, b) /\
  (b \/ length(forward) != length(backward) \/
   exists(v in forward)(not (v in index_set(backward))) \/
   exists(i in index_set(forward), j in index_set(backward))(forward[i] = j /\ backward[j] != i));
