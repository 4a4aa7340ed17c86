/** Solves a large network from coordinates through smaller ones, in which neighbouring customers are merged. */
@NullMarked
package dev.headstart.impl.location.facility.coarse;

import org.jspecify.annotations.NullMarked;
