include "gleis_rectangles.mzn";

predicate fzn_diffn_nonstrict(array[int] of var int: x, array[int] of var int: y,
                              array[int] of var int: width, array[int] of var int: height) =
  gleis_rectangles(x, y, width, height, false);
