/** Seeded OptaPlanner against OptaPlanner alone. */
@NullMarked
package dev.headstart.benchmark.planner;

import org.jspecify.annotations.NullMarked;
