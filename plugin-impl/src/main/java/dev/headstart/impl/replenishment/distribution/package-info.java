/** The algorithms for production and distribution. */
@NullMarked
package dev.headstart.impl.replenishment.distribution;

import org.jspecify.annotations.NullMarked;
