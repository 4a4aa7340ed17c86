package dev.headstart;

import dev.headstart.internal.Threads;
import dev.headstart.internal.Wording;
import dev.headstart.problem.Checker;
import dev.headstart.problem.Evaluation;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import dev.headstart.problem.Proof;
import dev.headstart.problem.Sense;
import dev.headstart.problem.Witness;
import dev.headstart.spi.Promise;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The best plan and bound of one solve. Nothing gets in except through the problem's checker. */
final class Ledger<L extends Plan> {
    private record Checked<L>(L plan, Evaluation evaluation) {}

    private final Sense sense;
    private final Checker<L> checker;
    private final Options options;
    private final StopRule stopRule;
    private final LentThreads threads;
    private final Promises promises;
    private final List<AlgorithmFailure> failures = new ArrayList<>();

    private @Nullable Checked<L> best;
    private @Nullable Evaluation start;
    private Witness witness;
    private Proof proof;
    private @Nullable RuntimeException listenerFailure;

    Ledger(Problem<L> problem, Options options, StopRule stopRule, Threads workers) {
        this.options = options;
        this.stopRule = stopRule;
        threads = new LentThreads(workers, stopRule::isOverdue);
        sense = problem.type().sense();
        checker = problem.type().checkerFor(problem);
        if (checker instanceof Threads.Borrower borrower) {
            borrower.borrow(threads);
        }
        promises = new Promises(sense);
        witness = checker.firstWitness();
        proof = checker.prove(witness);
    }

    /** Takes the caller's plan, which is priced in any case and kept if it is feasible. */
    synchronized void startFrom(L plan) {
        Evaluation evaluation = checker.evaluate(plan);
        start = evaluation;
        if (evaluation.isFeasible()) {
            best = new Checked<>(plan, evaluation);
            improved("start");
        }
    }

    synchronized void offer(String algorithm, L plan, @Nullable Promise promise) {
        Evaluation evaluation;
        try {
            evaluation = checker.evaluate(plan);
        } catch (InvalidInputException misfit) {
            throw reject(algorithm, "offered a plan that does not fit the problem: " + misfit.getMessage());
        }
        if (!evaluation.isFeasible()) {
            throw reject(
                    algorithm,
                    "offered a plan that breaks a rule: "
                            + evaluation.violations().get(0));
        }
        if (promise != null) {
            promises.add(algorithm, promise, evaluation.cost());
        }
        if (sense.prefers(evaluation.cost(), cost())) {
            best = new Checked<>(plan, evaluation);
            improved(algorithm);
        }
    }

    synchronized void offer(String algorithm, Witness offered) {
        try {
            threads.unlessOverdue(() -> checker.prove(offered)).ifPresent(shown -> keep(algorithm, offered, shown));
        } catch (InvalidInputException misfit) {
            throw reject(algorithm, "offered a witness that the checker rejects: " + misfit.getMessage());
        }
    }

    private void keep(String algorithm, Witness offered, Proof shown) {
        if (!isInfeasible() && (!(shown instanceof Proof.Bound bound) || sense.prefers(bound(), bound.value()))) {
            witness = offered;
            proof = shown;
            improved(algorithm);
        }
    }

    private RejectedOffer reject(String algorithm, String message) {
        fail(algorithm, message, null);
        promises.withdraw(algorithm);
        return new RejectedOffer(message);
    }

    /** Records an algorithm's first failure. */
    synchronized void fail(String algorithm, String message, @Nullable Throwable cause) {
        if (!hasFailed(algorithm)) {
            failures.add(new AlgorithmFailure(algorithm, message, cause));
        }
    }

    synchronized boolean hasFailed(String algorithm) {
        return failures.stream().anyMatch(failure -> failure.algorithm().equals(algorithm));
    }

    private void improved(String algorithm) {
        if (isInfeasible()) {
            stopRule.stop();
            return;
        }
        if (gap() <= options.effectiveGap()) {
            stopRule.stop();
        }
        try {
            if (listenerFailure == null) {
                options.listener().accept(new Progress(algorithm, stopRule.elapsed(), cost(), reportedBound()));
            }
        } catch (RuntimeException thrown) {
            listenerFailure = thrown;
            stopRule.stop();
        }
    }

    synchronized Optional<L> best() {
        return best == null ? Optional.empty() : Optional.of(best.plan());
    }

    synchronized double cost() {
        return best == null ? worst() : best.evaluation().cost();
    }

    synchronized double bound() {
        return proof instanceof Proof.Bound bound ? bound.value() : worst();
    }

    synchronized double gap() {
        return Certificate.gap(cost(), reportedBound());
    }

    synchronized boolean isInfeasible() {
        return proof instanceof Proof.Infeasible;
    }

    private double worst() {
        return sense == Sense.MINIMISE ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }

    /** The cost is rounded to the nearest double, so an exact bound can lie a last digit beyond it. */
    private double reportedBound() {
        return sense.prefers(cost(), bound()) ? cost() : bound();
    }

    synchronized Outcome<L> outcome() {
        if (listenerFailure != null) {
            throw listenerFailure;
        }
        Outcome.Finding<L> finding = best == null ? withoutPlan() : with(best);
        return new Outcome<>(finding, start, failures, stopRule.elapsed());
    }

    private Outcome.Finding<L> with(Checked<L> checked) {
        if (Certificate.gap(bound(), reportedBound()) > Certificate.COST_TOLERANCE) {
            throw new IllegalStateException("The checker contradicts itself: it accepted a plan at "
                    + Wording.number(cost()) + " and proved " + proof + ". This is a bug in the problem type.");
        }
        Guarantee guarantee = promises.strongest(cost(), reportedBound(), failures::add);
        Certificate certificate =
                new Certificate(sense, cost(), reportedBound(), witness, guarantee, promises.obstacle());
        Solution<L> solution =
                new Solution<>(checked.plan(), checked.evaluation().breakdown(), certificate);
        Status status = certificate.isOptimal() ? Status.OPTIMAL : Status.FEASIBLE;
        return new Outcome.Finding<>(status, solution, witness, reportedBound(), "");
    }

    private Outcome.Finding<L> withoutPlan() {
        if (proof instanceof Proof.Infeasible infeasible) {
            return new Outcome.Finding<>(Status.INFEASIBLE, null, witness, bound(), infeasible.explanation());
        }
        StringBuilder message = new StringBuilder("No feasible plan was found");
        if (stopRule.wasCancelled()) {
            message.append(" before the solve was cancelled");
        } else if (stopRule.shouldStop()) {
            message.append(" within the time limit");
        }
        message.append(", and it is not proven that none exists.");
        failures.forEach(failure -> message.append(' ').append(failure.message()));
        if (failures.isEmpty()) {
            message.append(
                    options.algorithm().isPresent()
                            ? " Maybe try the default run in place of "
                                    + options.algorithm().get() + " alone."
                            : " Maybe allow more time, or loosen the tightest rules.");
        }
        return new Outcome.Finding<>(Status.UNKNOWN, null, witness, bound(), message.toString());
    }
}
