/** The location algorithms with proven factors, each run alone. */
@NullMarked
package dev.headstart.benchmark.guarantees;

import org.jspecify.annotations.NullMarked;
