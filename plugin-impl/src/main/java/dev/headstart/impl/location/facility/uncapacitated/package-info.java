/** Algorithms with proven factors for networks without capacities or redundancy. */
@NullMarked
package dev.headstart.impl.location.facility.uncapacitated;

import org.jspecify.annotations.NullMarked;
