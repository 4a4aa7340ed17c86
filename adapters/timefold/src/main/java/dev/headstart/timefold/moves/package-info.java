/** Moves for Timefold's local search that know the structure of a family of problems. */
@NullMarked
package dev.headstart.timefold.moves;

import org.jspecify.annotations.NullMarked;
