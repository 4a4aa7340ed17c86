/** Several warehouses that produce for many retailers, with transport and stock planned together. */
@NullMarked
package dev.headstart.replenishment.distribution;

import org.jspecify.annotations.NullMarked;
