package dev.headstart.benchmark.bins;

import dev.headstart.Certificate;
import dev.headstart.Claim;
import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.Verification;
import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.bins.Packing;

/** One solve on one thread, whose result has been verified from scratch. */
record Solved(Certificate certificate, double seconds, double verifySeconds) {
    static Solved of(BinPacking problem, Options options) {
        Outcome<Packing> outcome = Headstart.load().solve(problem, options.threads(1));
        long before = System.nanoTime();
        Verification verification = Verification.of(problem, Claim.of(outcome));
        double verifySeconds = (System.nanoTime() - before) / 1e9;
        if (!outcome.failures().isEmpty() || !verification.isValid()) {
            throw new IllegalStateException(problem + ": " + outcome.failures() + " " + verification.objections());
        }
        return new Solved(outcome.orElseThrow().certificate(), outcome.elapsed().toNanos() / 1e9, verifySeconds);
    }
}
