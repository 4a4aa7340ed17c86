package dev.headstart.testkit;

import dev.headstart.problem.Checker;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import dev.headstart.problem.Sense;
import dev.headstart.spi.Algorithm;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Stage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compares all that an algorithm offers on one problem with brute force. */
final class AlgorithmCheck<P extends Problem<L>, L extends Plan> {
    private final Trial<P, L> trial;
    private final Algorithm<P, L> algorithm;

    AlgorithmCheck(Trial<P, L> trial, Algorithm<P, L> algorithm) {
        this.trial = trial;
        this.algorithm = algorithm;
    }

    /** The number of offers that were checked. */
    int run() {
        return trial.attempt(() -> {
            if (!algorithm.applicability(trial.problem).isApplicable()) {
                return 0;
            }
            Recorder<P, L> record = Recorder.reproduced(algorithm, trial.problem, start(), trial.seed);
            Checker<L> checker = algorithm.problemType().checker(trial.problem);
            record.witnesses.forEach(witness -> trial.requireTrue(checker.prove(witness), witness));
            for (Recorder.Offer<L> offer : record.plans) {
                CheckerCheck.requireAgreement(trial, checker, offer.plan());
                double cost = trial.truth.cost(trial.problem, offer.plan()).orElseThrow();
                if (trial.optimum.isEmpty() || trial.beats(cost, trial.optimum.getAsDouble())) {
                    throw new AssertionError("The algorithm " + algorithm.id() + " found " + offer.plan()
                            + ", which beats all of the truth's plans. So Truth.plans leaves some out.");
                }
                requireKept(offer.promise(), cost, trial.optimum.getAsDouble());
            }
            return record.plans.size() + record.witnesses.size();
        });
    }

    /** Later stages usually find a plan waiting, but must also cope without one. */
    private @Nullable L start() {
        if (algorithm.role().stage() == Stage.CONSTRUCT || trial.random.nextInt(4) == 0) {
            return null;
        }
        List<L> feasible = trial.plans.stream()
                .filter(plan -> trial.truth.cost(trial.problem, plan).isPresent())
                .toList();
        return feasible.isEmpty() ? null : feasible.get(trial.random.nextInt(feasible.size()));
    }

    private void requireKept(@Nullable Promise promise, double cost, double optimum) {
        if (promise == null || promise.obstacle().isPresent() || promise.needsCheck()) {
            return;
        }
        double worst = trial.sense() == Sense.MINIMISE
                ? promise.factor() * optimum + promise.additive()
                : promise.factor() * (optimum - promise.shift()) + promise.shift();
        if (trial.beats(worst, cost)) {
            throw new AssertionError("The algorithm " + algorithm.id() + " breaks its promise of the factor "
                    + promise.factor() + ": the optimum is " + optimum + ", so its plan must be no worse than " + worst
                    + ", but is " + cost + ".");
        }
    }
}
