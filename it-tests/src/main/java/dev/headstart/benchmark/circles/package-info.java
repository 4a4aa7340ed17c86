/** The benchmark of circle packing. */
@NullMarked
package dev.headstart.benchmark.circles;

import org.jspecify.annotations.NullMarked;
