/** The race against OR-Tools' MIP solvers to a gap of 1%, and the command that runs every comparison with them. */
@NullMarked
package dev.headstart.benchmark.race;

import org.jspecify.annotations.NullMarked;
