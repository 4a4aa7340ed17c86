/** Local search over the open sites of a network without capacities. */
@NullMarked
package dev.headstart.impl.location.facility.search;

import org.jspecify.annotations.NullMarked;
