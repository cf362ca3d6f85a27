% The value cover[i] is taken from least[i] to most[i] times.
predicate gleis_cardinality(array[int] of var int: x, array[int] of int: cover,
                            array[int] of int: least, array[int] of int: most);
predicate gleis_cardinality_imp(array[int] of var int: x, array[int] of int: cover,
                                array[int] of int: least, array[int] of int: most, var bool: b);
