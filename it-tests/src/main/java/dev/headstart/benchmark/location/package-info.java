/** Facility location on the public instances, and against OR-Tools' MIP solvers. */
@NullMarked
package dev.headstart.benchmark.location;

import org.jspecify.annotations.NullMarked;
