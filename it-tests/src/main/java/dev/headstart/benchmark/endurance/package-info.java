/** Many solves from many threads in one JVM, to see whether anything is left behind. */
@NullMarked
package dev.headstart.benchmark.endurance;

import org.jspecify.annotations.NullMarked;
