/** The ready OptaPlanner model of bin packing. */
@NullMarked
package dev.headstart.optaplanner.models.packing;

import org.jspecify.annotations.NullMarked;
