/** Moves for OptaPlanner's local search that know the structure of a family of problems. */
@NullMarked
package dev.headstart.optaplanner.moves;

import org.jspecify.annotations.NullMarked;
