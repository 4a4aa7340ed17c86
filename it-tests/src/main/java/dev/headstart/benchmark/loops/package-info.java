/** JMH benchmarks of the hot loops. */
@NullMarked
package dev.headstart.benchmark.loops;

import org.jspecify.annotations.NullMarked;
