% The value cover[i] is taken from least[i] to most[i] times.
predicate gleis_cardinality(array[int] of var int: x, array[int] of int: cover,
                            array[int] of int: least, array[int] of int: most);
