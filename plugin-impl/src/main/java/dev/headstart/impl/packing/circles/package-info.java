/** Algorithms for circle packing: shelves and split packing with factors, then lattices, greedy filling and search. */
@NullMarked
package dev.headstart.impl.packing.circles;

import org.jspecify.annotations.NullMarked;
