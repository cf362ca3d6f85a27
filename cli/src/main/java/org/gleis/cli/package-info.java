/** The subcommands of {@code gleis}, one class each, and what they share. */
@NullMarked
package org.gleis.cli;

import org.jspecify.annotations.NullMarked;
