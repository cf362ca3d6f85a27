% A fixed scramble of two numbers, so that the models need no data files.
function int: draw(int: a, int: b, int: least, int: most) =
  let { int: h = (a * 7919 + b * 104729 + 12345) mod 1000003 } in
  least + ((h * h mod 1000003) * (h + 31) mod 1000003) mod (most - least + 1);
