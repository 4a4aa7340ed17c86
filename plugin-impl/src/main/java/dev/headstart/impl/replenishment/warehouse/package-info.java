/** The algorithms for one warehouse with many retailers. */
@NullMarked
package dev.headstart.impl.replenishment.warehouse;

import org.jspecify.annotations.NullMarked;
