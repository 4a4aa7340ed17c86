/** Multilevel and profit location beside a MIP solver. */
@NullMarked
package dev.headstart.benchmark.layers;

import org.jspecify.annotations.NullMarked;
