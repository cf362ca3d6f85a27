/** Every rail covers the same slots. A rail is a set of tasks, given by their indices, and task
    \p i covers \a start[\p i] to \a start[\p i] + \a duration[\p i] - 1. A rail's tasks may overlap.
*/
predicate track(array[int] of var int: start, array[int] of var int: duration,
                array[int] of set of int: rails) =
  gleis_checked_track(start, duration, rails, false);

/** As track, and no two tasks of one rail overlap, which lets the pruners remove more. */
predicate track_disjoint(array[int] of var int: start, array[int] of var int: duration,
                         array[int] of set of int: rails) =
  gleis_checked_track(start, duration, rails, true);

predicate gleis_checked_track(array[int] of var int: start, array[int] of var int: duration,
                              array[int] of set of int: rails, bool: disjoint) =
  assert(index_set(start) = index_set(duration), "track: start and duration differ in index set") /\
  assert(forall(d in duration)(lb(d) >= 0), "track: a duration may be negative") /\
  assert(forall(rail in rails)(rail subset index_set(start)), "track: a rail names no task") /\
  gleis_track(start, duration, [{i - min(index_set(start)) + 1 | i in rail} | rail in rails],
              disjoint);

predicate gleis_track(array[int] of var int: start, array[int] of var int: duration,
                      array[int] of set of int: rails, bool: disjoint);
predicate gleis_track_reif(array[int] of var int: start, array[int] of var int: duration,
                           array[int] of set of int: rails, bool: disjoint, var bool: holds);
predicate gleis_track_imp(array[int] of var int: start, array[int] of var int: duration,
                          array[int] of set of int: rails, bool: disjoint, var bool: b);
