/** A facility location problem laid out for hot loops. */
@NullMarked
package dev.headstart.impl.location.facility.network;

import org.jspecify.annotations.NullMarked;
