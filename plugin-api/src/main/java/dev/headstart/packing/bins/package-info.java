/** Bin packing in one or many dimensions, with bins of different size, cost and supply. */
@NullMarked
package dev.headstart.packing.bins;

import org.jspecify.annotations.NullMarked;
