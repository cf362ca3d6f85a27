include "gleis_amounts.mzn";

% An absent task has the length 0.
function array[int] of var int: gleis_lengths(array[int] of var opt int: start,
                                              array[int] of var int: duration) =
  [gleis_if_present(occurs(start[i]), duration[i]) | i in index_set(start)];

function var int: gleis_if_present(var bool: present, var int: amount) :: promise_total =
  if is_fixed(present) then
    if fix(present) then amount else 0 endif
  elseif has_bounds(amount) then
    let {
      var {0} union dom(amount): result;
      constraint array_var_int_element(present + 1, [0, amount], result);
    } in result
  else
    gleis_non_negative([0, amount][present + 1])
  endif;
