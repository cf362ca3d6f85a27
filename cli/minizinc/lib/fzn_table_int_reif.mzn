predicate gleis_table_imp(array[int] of var int: x, array[int] of int: rows, var bool: b);

predicate fzn_table_int_imp(array[int] of var int: x, array[int, int] of int: rows, var bool: b) =
  if length(x) = 0 then b -> card(index_set_1of2(rows)) > 0
  else gleis_table_imp(x, array1d(rows), b)
  endif;

predicate fzn_table_int_reif(array[int] of var int: x, array[int, int] of int: rows, var bool: b) =
  fzn_table_int_imp(x, rows, b) /\
  (b \/ forall(row in index_set_1of2(rows))(exists(i in index_set(x))(x[i] != rows[row, i])));
