include "fzn_table_int_reif.mzn";

predicate fzn_table_bool_imp(array[int] of var bool: x, array[int, int] of bool: rows,
                             var bool: b) =
  fzn_table_int_imp([bool2int(v) | v in x],
                    array2d(index_set_1of2(rows), index_set_2of2(rows), [bool2int(v) | v in rows]),
                    b);

predicate fzn_table_bool_reif(array[int] of var bool: x, array[int, int] of bool: rows,
                              var bool: b) =
  fzn_table_bool_imp(x, rows, b) /\
  (b \/ forall(row in index_set_1of2(rows))(exists(i in index_set(x))(x[i] != rows[row, i])));
