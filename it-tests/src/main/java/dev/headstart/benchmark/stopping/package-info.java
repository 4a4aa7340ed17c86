/** How soon a solve of a very large problem returns after its time limit or a cancellation. */
@NullMarked
package dev.headstart.benchmark.stopping;

import org.jspecify.annotations.NullMarked;
