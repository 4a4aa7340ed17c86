/** One warehouse that holds stock for many retailers. */
@NullMarked
package dev.headstart.replenishment.warehouse;

import org.jspecify.annotations.NullMarked;
