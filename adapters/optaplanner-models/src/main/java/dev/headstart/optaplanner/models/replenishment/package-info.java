/** The ready OptaPlanner model of joint replenishment. */
@NullMarked
package dev.headstart.optaplanner.models.replenishment;

import org.jspecify.annotations.NullMarked;
