predicate gleis_value_precede(array[int] of var int: x, array[int] of int: chain);
predicate gleis_value_precede_imp(array[int] of var int: x, array[int] of int: chain, var bool: b);
predicate gleis_value_precede_reif(array[int] of var int: x, array[int] of int: chain,
                                   var bool: b);

% A value that is listed twice would have to precede itself, so the chain ends before its first place.
predicate gleis_value_chain(array[int] of var int: x, array[int] of int: values) =
  let {
    array[int] of int: chain = array1d(values);
    int: usable =
      if card(array2set(chain)) = length(chain) then length(chain)
      else min(i, j in index_set(chain) where i < j /\ chain[i] = chain[j])(i) - 1
      endif;
  } in
  gleis_value_precede(x, [chain[i] | i in 1..usable]) /\
  forall(i in usable + 1..length(chain), v in x)(v != chain[i]);
