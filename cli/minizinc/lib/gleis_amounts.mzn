% Equal to amount, but declared without negative values, as the pruners require.
function var int: gleis_non_negative(var int: amount) =
  if has_bounds(amount) then
    if lb(amount) >= 0 then amount else let { var 0..max(0, ub(amount)): v = amount } in v endif
  else
    let { constraint amount >= 0 } in amount
  endif;

% The larger of amount and 0, for a reified call, which must not forbid a negative amount.
function var int: gleis_clipped(var int: amount) =
  if has_bounds(amount) /\ lb(amount) >= 0 then amount
  else gleis_non_negative(max(amount, 0))
  endif;
