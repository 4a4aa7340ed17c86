/** Algorithms with proven factors for customers who need several sites. */
@NullMarked
package dev.headstart.impl.location.facility.faulttolerant;

import org.jspecify.annotations.NullMarked;
