predicate gleis_all_different_imp(array[int] of var int: x, var bool: b);

predicate fzn_all_different_int_imp(array[int] of var int: x, var bool: b) =
  gleis_all_different_imp(x, b);

predicate fzn_all_different_int_reif(array[int] of var int: x, var bool: b) =
  fzn_all_different_int_imp(x, b) /\
  (b \/ exists(i, j in index_set(x) where i < j)(x[i] = x[j]));
