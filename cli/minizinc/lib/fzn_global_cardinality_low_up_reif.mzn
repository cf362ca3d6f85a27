include "gleis_cardinality.mzn";

predicate fzn_global_cardinality_low_up_imp(array[int] of var int: x, array[int] of int: cover,
                                            array[int] of int: least, array[int] of int: most,
                                            var bool: b) =
  gleis_cardinality_imp(x, cover, least, most, b);

predicate fzn_global_cardinality_low_up_reif(array[int] of var int: x, array[int] of int: cover,
                                             array[int] of int: least, array[int] of int: most,
                                             var bool: b) =
  fzn_global_cardinality_low_up_imp(x, cover, least, most, b) /\
  (b \/ exists(i in index_set(cover))(not (sum(v in x)(v = cover[i]) in least[i]..most[i])));
