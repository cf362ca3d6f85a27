% Gleis has no set variables: MiniZinc turns each into Booleans.
include "nosets.mzn";
