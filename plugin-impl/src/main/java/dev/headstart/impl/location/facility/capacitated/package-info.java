/** Algorithms with proven factors for split demand under hard capacities. */
@NullMarked
package dev.headstart.impl.location.facility.capacitated;

import org.jspecify.annotations.NullMarked;
