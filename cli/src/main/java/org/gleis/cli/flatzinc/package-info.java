/** Reads FlatZinc, as the MiniZinc handbook's specification defines it, and solves it. */
@NullMarked
package org.gleis.cli.flatzinc;

import org.jspecify.annotations.NullMarked;
