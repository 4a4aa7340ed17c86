package dev.headstart.benchmark.proofs;

import dev.headstart.Certificate;
import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.Progress;
import dev.headstart.files.Audit;
import dev.headstart.files.ProblemFiles;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * One try at a proof.
 *
 * @param instance what was tried
 * @param certificate what came of it
 * @param seconds the solving time, with the solve's own checks
 * @param verifySeconds the time to read the saved solution and verify it
 * @param characters the length of the saved solution
 * @param history each better plan or bound
 */
record Attempt(
        Instance instance,
        Certificate certificate,
        double seconds,
        double verifySeconds,
        int characters,
        List<Progress> history) {
    /** Solves, saves and verifies. It fails on a bound above the published value, or one that does not verify. */
    static Attempt on(Instance instance, int limitSeconds, Options options) {
        return on(instance, instance.problem().get(), options.stopAtGap(0).timeLimit(Duration.ofSeconds(limitSeconds)));
    }

    private static <L extends Plan> Attempt on(Instance instance, Problem<L> problem, Options options) {
        List<Progress> history = new ArrayList<>();
        Outcome<L> outcome = Headstart.load().solve(problem, options.listener(history::add));
        Certificate certificate = outcome.orElseThrow().certificate();
        ProblemFiles files = ProblemFiles.load();
        String saved = files.toJson(problem, outcome);
        long start = System.nanoTime();
        Audit audit = files.verifyJson(problem, saved);
        double verifySeconds = 1e-9 * (double) (System.nanoTime() - start);
        boolean isRefuted = instance.known()
                .filter(known -> known.refutes(certificate.bound()))
                .isPresent();
        if (isRefuted || !audit.isValid() || !outcome.failures().isEmpty()) {
            throw new IllegalStateException(instance.name() + ": " + outcome + " is wrong. " + instance.known()
                    + audit.objections() + outcome.failures());
        }
        return new Attempt(instance, certificate, inSeconds(outcome.elapsed()), verifySeconds, saved.length(), history);
    }

    static double inSeconds(Duration time) {
        return 1e-9 * (double) time.toNanos();
    }

    boolean isProof() {
        return certificate.isOptimal();
    }
}
