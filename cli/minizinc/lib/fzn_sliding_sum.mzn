predicate fzn_sliding_sum(int: least, int: most, int: width, array[int] of var int: x) =
  let { array[int] of var int: y = array1d(x) } in
  forall(first in 1..length(y) - width + 1)(
    let { var int: total = sum(i in first..first + width - 1)(y[i]) } in total >= least /\ total <= most);
