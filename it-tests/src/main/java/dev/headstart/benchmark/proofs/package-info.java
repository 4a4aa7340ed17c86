/** How long a proof of optimality takes, how large it is, and how long it takes to verify. */
@NullMarked
package dev.headstart.benchmark.proofs;

import org.jspecify.annotations.NullMarked;
