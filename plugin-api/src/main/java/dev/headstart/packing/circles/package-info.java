/** Circle packing: one layer of upright reels, pipes or discs, in the fewest bins or the shortest strip. */
@NullMarked
package dev.headstart.packing.circles;

import org.jspecify.annotations.NullMarked;
