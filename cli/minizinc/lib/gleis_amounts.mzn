% Equal to amount, but declared without negative values, as the pruners require.
function var int: gleis_non_negative(var int: amount) =
  if has_bounds(amount) then
    if lb(amount) >= 0 then amount else let { var 0..max(0, ub(amount)): v = amount } in v endif
  else
    let { var 0..2147483646: v = amount } in v
  endif;
