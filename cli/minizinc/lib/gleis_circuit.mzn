include "gleis_within.mzn";

predicate gleis_circuit(array[int] of var int: next, int: first, bool: subcircuit);
predicate gleis_circuit_imp(array[int] of var int: next, int: first, bool: subcircuit,
                            var bool: b);
predicate gleis_circuit_reif(array[int] of var int: next, int: first, bool: subcircuit,
                             var bool: b);
