/** The solver phase that seeds OptaPlanner, and the call that certifies any of its solutions. */
@NullMarked
package dev.headstart.optaplanner;

import org.jspecify.annotations.NullMarked;
