include "gleis_lex.mzn";

predicate fzn_lex_less_int(array[int] of var int: x, array[int] of var int: y) =
  gleis_lex(x, y, true);

predicate fzn_lex_less_int_imp(array[int] of var int: x, array[int] of var int: y, var bool: b) =
  b -> gleis_lex(x, y, true);
