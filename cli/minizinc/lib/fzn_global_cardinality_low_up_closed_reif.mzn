include "gleis_cardinality.mzn";

predicate fzn_global_cardinality_low_up_closed_imp(array[int] of var int: x,
                                                   array[int] of int: cover,
                                                   array[int] of int: least,
                                                   array[int] of int: most, var bool: b) =
  forall(v in x)(b -> v in array2set(cover)) /\ gleis_cardinality_imp(x, cover, least, most, b);

predicate fzn_global_cardinality_low_up_closed_reif(array[int] of var int: x,
                                                    array[int] of int: cover,
                                                    array[int] of int: least,
                                                    array[int] of int: most, var bool: b) =
  fzn_global_cardinality_low_up_closed_imp(x, cover, least, most, b) /\
  (b \/ exists(v in x)(not (v in array2set(cover))) \/
   exists(i in index_set(cover))(not (sum(v in x)(v = cover[i]) in least[i]..most[i])));
