/** Damaged problems and forged solutions, to find input that gives anything but a plan or a clear error. */
@NullMarked
package dev.headstart.benchmark.fuzz;

import org.jspecify.annotations.NullMarked;
