/** Facility location: which sites to open, and which of them serves each customer. */
@NullMarked
package dev.headstart.location.facility;

import org.jspecify.annotations.NullMarked;
