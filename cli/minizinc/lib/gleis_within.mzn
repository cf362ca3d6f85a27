% What a global implies about its variables. One that is declared without bounds would otherwise be
% cut to 32 bits, and nothing could be proved.
predicate gleis_within(array[int] of var int: x, set of int: values) =
  forall(v in x where not (has_bounds(v) /\ dom(v) subset values))(v in values);
