/** Search under capacities: over the open sites, and over which of them carries each customer. */
@NullMarked
package dev.headstart.impl.location.facility.allocation;

import org.jspecify.annotations.NullMarked;
