/** What the benchmarks share. Each one is the class {@code Main} of a sub-package. */
@NullMarked
package dev.headstart.benchmark;

import org.jspecify.annotations.NullMarked;
