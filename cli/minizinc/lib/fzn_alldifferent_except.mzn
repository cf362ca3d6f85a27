predicate gleis_all_different_except(array[int] of var int: x, set of int: exempt);
predicate gleis_all_different_except_imp(array[int] of var int: x, set of int: exempt,
                                         var bool: b);
predicate gleis_all_different_except_reif(array[int] of var int: x, set of int: exempt,
                                          var bool: b);

predicate fzn_alldifferent_except(array[int] of var int: x, set of int: exempt) =
  gleis_all_different_except(x, exempt);

predicate fzn_alldifferent_except_imp(array[int] of var int: x, set of int: exempt, var bool: b) =
  b -> gleis_all_different_except(x, exempt);
