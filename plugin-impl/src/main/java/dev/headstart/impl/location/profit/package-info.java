/** The algorithms for profit location, with one level or two. */
@NullMarked
package dev.headstart.impl.location.profit;

import org.jspecify.annotations.NullMarked;
