package dev.headstart.benchmark.proofs;

import dev.headstart.benchmark.BestKnown;
import dev.headstart.problem.Problem;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * One problem to prove.
 *
 * @param name as in the tables
 * @param problem reads or makes it
 * @param known its published value, if it has one
 */
record Instance(String name, Supplier<Problem<?>> problem, Optional<BestKnown> known) {}
