/** The Lagrangian relaxation of a network with all its rules, and the exact LP on the pairs that it finds to matter. */
@NullMarked
package dev.headstart.impl.location.facility.relaxation;

import org.jspecify.annotations.NullMarked;
