/** The phase that seeds OptaPlanner, moves for its local search, and the call that certifies any of its solutions. */
@NullMarked
package dev.headstart.optaplanner;

import org.jspecify.annotations.NullMarked;
