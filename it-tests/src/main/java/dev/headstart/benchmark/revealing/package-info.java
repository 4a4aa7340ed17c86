/** The factor-revealing programs of the greedy location algorithms, and the worst cases that they yield. */
@NullMarked
package dev.headstart.benchmark.revealing;

import org.jspecify.annotations.NullMarked;
