% x comes before y in lexicographic order. lex_less and lex_lesseq do not call this, because their
% decomposition leads to better nogoods.
predicate gleis_lex(array[int] of var int: x, array[int] of var int: y, bool: strict);
predicate gleis_lex_imp(array[int] of var int: x, array[int] of var int: y, bool: strict,
                        var bool: b);
predicate gleis_lex_reif(array[int] of var int: x, array[int] of var int: y, bool: strict,
                         var bool: b);
