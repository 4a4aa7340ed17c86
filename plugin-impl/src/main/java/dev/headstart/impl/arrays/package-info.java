/** Sorting and queueing of numbered things, without boxing. */
@NullMarked
package dev.headstart.impl.arrays;

import org.jspecify.annotations.NullMarked;
