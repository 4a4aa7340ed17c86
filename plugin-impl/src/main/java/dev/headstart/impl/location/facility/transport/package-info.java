/** The cheapest way to serve all demand from given sites when it may be split. */
@NullMarked
package dev.headstart.impl.location.facility.transport;

import org.jspecify.annotations.NullMarked;
