/** The ready OptaPlanner model of facility location. */
@NullMarked
package dev.headstart.optaplanner.models.location;

import org.jspecify.annotations.NullMarked;
