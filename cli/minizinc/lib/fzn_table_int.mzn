predicate gleis_table(array[int] of var int: x, array[int] of int: rows);

% Flattened rows of no columns could not be counted.
predicate fzn_table_int(array[int] of var int: x, array[int, int] of int: rows) =
  if length(x) = 0 then card(index_set_1of2(rows)) > 0 else gleis_table(x, array1d(rows)) endif;
