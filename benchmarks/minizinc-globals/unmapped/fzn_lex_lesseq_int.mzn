include "gleis_lex.mzn";

predicate fzn_lex_lesseq_int(array[int] of var int: x, array[int] of var int: y) =
  gleis_lex(x, y, false);

predicate fzn_lex_lesseq_int_imp(array[int] of var int: x, array[int] of var int: y, var bool: b) =
  b -> gleis_lex(x, y, false);
