/** The benchmark of bin packing. */
@NullMarked
package dev.headstart.benchmark.bins;

import org.jspecify.annotations.NullMarked;
