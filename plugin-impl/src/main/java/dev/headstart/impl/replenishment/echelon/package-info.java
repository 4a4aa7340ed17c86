/** The bound, the search and the proof that the problems with warehouses and retailers share. */
@NullMarked
package dev.headstart.impl.replenishment.echelon;

import org.jspecify.annotations.NullMarked;
