include "gleis_rectangles.mzn";

predicate fzn_diffn_nonstrict_imp(array[int] of var int: x, array[int] of var int: y,
                                  array[int] of var int: width, array[int] of var int: height,
                                  var bool: b) =
  gleis_rectangles_if(x, y, width, height, false, b);

predicate fzn_diffn_nonstrict_reif(array[int] of var int: x, array[int] of var int: y,
                                   array[int] of var int: width, array[int] of var int: height,
                                   var bool: b) =
  fzn_diffn_nonstrict_imp(x, y, width, height, b) /\
  (b \/ not gleis_pairs_apart(x, y, width, height, false));
