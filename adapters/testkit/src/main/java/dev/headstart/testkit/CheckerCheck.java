package dev.headstart.testkit;

import dev.headstart.problem.Checker;
import dev.headstart.problem.Evaluation;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import dev.headstart.problem.Proof;
import dev.headstart.problem.Witness;
import java.util.Optional;
import java.util.OptionalDouble;

/** Compares a checker with the truth on one problem. */
final class CheckerCheck<P extends Problem<L>, L extends Plan> {
    private final Trial<P, L> trial;
    private final Checker<L> checker;

    CheckerCheck(Trial<P, L> trial) {
        this.trial = trial;
        checker = trial.problem.type().checkerFor(trial.problem);
    }

    void run() {
        trial.attempt(() -> {
            trial.plans.forEach(plan -> requireAgreement(trial, checker, plan));
            Witness first = checker.firstWitness();
            trial.requireTrue(checker.prove(first), first);
            for (Witness witness : trial.truth.witnesses(trial.problem, trial.random)) {
                proofUnlessRefused(witness).ifPresent(proof -> trial.requireTrue(proof, witness));
            }
            if (proofUnlessRefused(() -> "foreign").isPresent()) {
                throw new AssertionError("The checker accepts a witness of a foreign kind. It must throw an"
                        + " InvalidInputException.");
            }
            return 0;
        });
    }

    /** Fails unless checker and truth say the same of a plan. */
    static <P extends Problem<L>, L extends Plan> void requireAgreement(Trial<P, L> trial, Checker<L> checker, L plan) {
        OptionalDouble cost = trial.truth.cost(trial.problem, plan);
        Evaluation evaluation = checker.evaluate(plan);
        if (cost.isEmpty()) {
            if (evaluation.isFeasible()) {
                throw new AssertionError("The checker accepts " + plan + ", but the truth says that it breaks a rule.");
            }
        } else if (!evaluation.isFeasible()) {
            throw new AssertionError(
                    "The checker rejects " + plan + ", but the truth accepts it: " + evaluation.violations());
        } else if (trial.beats(evaluation.cost(), cost.getAsDouble())
                || trial.beats(cost.getAsDouble(), evaluation.cost())) {
            throw new AssertionError("The checker values " + plan + " at " + evaluation.cost() + ", but the truth at "
                    + cost.getAsDouble() + ".");
        }
    }

    private Optional<Proof> proofUnlessRefused(Witness witness) {
        try {
            return Optional.of(checker.prove(witness));
        } catch (InvalidInputException refusal) {
            return Optional.empty();
        }
    }
}
