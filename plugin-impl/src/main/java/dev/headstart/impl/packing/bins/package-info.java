/** Algorithms for bin packing. They work on kinds of item and types of bin, in which equal ones are merged. */
@NullMarked
package dev.headstart.impl.packing.bins;

import org.jspecify.annotations.NullMarked;
