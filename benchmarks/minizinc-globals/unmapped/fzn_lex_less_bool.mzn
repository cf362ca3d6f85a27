include "gleis_lex.mzn";

predicate fzn_lex_less_bool(array[int] of var bool: x, array[int] of var bool: y) =
  gleis_lex([bool2int(b) | b in x], [bool2int(b) | b in y], true);

predicate fzn_lex_less_bool_imp(array[int] of var bool: x, array[int] of var bool: y,
                                var bool: b) =
  b -> gleis_lex([bool2int(v) | v in x], [bool2int(v) | v in y], true);
