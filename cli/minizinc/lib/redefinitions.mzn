% Gleis has no set variables: MiniZinc turns each into Booleans.
include "nosets.mzn";
include "gleis_half_reified.mzn";
