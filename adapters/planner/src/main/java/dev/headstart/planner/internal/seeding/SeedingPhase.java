package dev.headstart.planner.internal.seeding;

import dev.headstart.Options;
import dev.headstart.binding.Binding;
import dev.headstart.binding.CertificateHolder;
import dev.headstart.binding.ScoreRelation;
import dev.headstart.binding.Seeding;
import dev.headstart.planner.internal.model.WorkingModel;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.spi.Algorithm;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * What the phases of all planners have in common: their properties and their work.
 *
 * @param <S> the planning solution
 */
public abstract class SeedingPhase<S> {
    private final Logger log = LoggerFactory.getLogger(getClass());
    private final Examiner examiner = new Examiner();
    private final @Nullable Duration solverLimit;
    private Seeding<S> seeding;

    /** A phase for a solver with this time limit, if that is known. */
    protected SeedingPhase(Seeding<S> seeding, @Nullable Duration solverLimit) {
        this.seeding = seeding;
        this.solverLimit = solverLimit;
    }

    /** The full name of the {@link Binding}'s class. Without one, the phase learns the model from its score. */
    @SuppressWarnings("unchecked") // Whether it fits the solution shows when it is first given one.
    public final void setBindingClass(String name) {
        seeding = seeding.binding((Binding<S>) PhaseProperties.binding(name));
    }

    /** Improves plan and bound for this long, such as {@code 500ms}, {@code 10s} or {@code 2m}. */
    public final void setTimeLimit(String limit) {
        seeding = seeding.options(seeding.options().timeLimit(PhaseProperties.timeLimit(limit)));
    }

    /** Ends the phase once this gap is certified, such as {@code 0.5%}. */
    public final void setGap(String percentage) {
        seeding = seeding.options(seeding.options().stopAtGap(PhaseProperties.gap("gap", percentage)));
    }

    /** Ends the solver once its best feasible score has this proven gap, such as {@code 1%}. */
    public final void setStopSolverAtGap(String percentage) {
        seeding = seeding.stopSolverAtGap(PhaseProperties.gap("stopSolverAtGap", percentage));
    }

    /** Seeds Headstart's random choices; 0 by default. */
    public final void setSeed(String seed) {
        seeding = seeding.options(seeding.options().seed(PhaseProperties.seed(seed)));
    }

    /** The most threads to use; 1 by default, like the solver. */
    public final void setThreads(String count) {
        seeding = seeding.options(seeding.options().threads(PhaseProperties.threads(count)));
    }

    /** Runs the algorithm with this id alone. */
    public final void setAlgorithm(String id) {
        List<String> known =
                examiner.headstart().algorithms().stream().map(Algorithm::id).toList();
        // With none at all, the solve names the missing dependency.
        if (!known.isEmpty() && !known.contains(id.strip())) {
            throw PhaseProperties.wrong("algorithm", id, "but must be one of " + String.join(", ", known));
        }
        seeding = seeding.options(seeding.options().algorithm(id.strip()));
    }

    /** Whether the solver is to stop at a gap. It fails if no gap can be proven. */
    protected final boolean stopsSolver() {
        if (seeding.solverGap().isEmpty()) {
            return false;
        }
        Binding<S> binding = seeding.binding().orElse(null);
        if (binding == null || binding.relation() == ScoreRelation.UNRELATED) {
            throw new InvalidInputException("The Headstart phase has stopSolverAtGap, but no gap can be proven: "
                    + (binding == null
                            ? "without a binding its bound is an estimate. Name a binding"
                            : "its binding is UNRELATED to the score. Make relation() return EQUAL or AT_LEAST")
                    + ", or remove stopSolverAtGap.");
        }
        return true;
    }

    /**
     * Seeds the working solution, and reports the verdict.
     *
     * @return the rule that is to stop the solver, if one was asked for and there is a bound
     */
    protected final Optional<GapStop> seed(WorkingModel<S> model, BooleanSupplier isTerminated) {
        Options options = options(isTerminated);
        Budget budget = new Budget(options, solverLimit);
        Binding<S> binding = seeding.binding().orElse(null);
        CertificateHolder holder = binding == null
                ? null
                : Examiner.ask(binding, () -> Optional.ofNullable(binding.holder(model.solution())))
                        .orElse(null);
        if (holder != null) {
            holder.clear();
        }
        Findings findings = binding == null
                ? examiner.learn(model, options, budget)
                : examiner.examine(model, binding, budget, true);
        findings.answer()
                .ifPresent(outcome -> outcome.failures().forEach(failure -> log.warn("{}", failure.message())));
        if (findings.isSeeded() || findings.gap().isPresent()) {
            log.info("{}", findings.message());
        } else {
            log.warn("{}", findings.message());
        }
        if (holder != null) {
            holder.set(findings);
        }
        seeding.listener().accept(model.solution(), findings);
        Gauge gauge = findings.proven().gauge();
        return gauge == null || seeding.solverGap().isEmpty()
                ? Optional.empty()
                : Optional.of(new GapStop(gauge, seeding.solverGap().getAsDouble(), holder));
    }

    private Options options(BooleanSupplier isTerminated) {
        Options options = seeding.options();
        BooleanSupplier isCancelled = options.cancellation();
        // Where the score is Headstart's cost, the gap that ends the solver is the one to work towards.
        if (stopsSolver()
                && options.gapTarget().isEmpty()
                && seeding.binding().orElseThrow().relation() == ScoreRelation.EQUAL) {
            options = options.stopAtGap(seeding.solverGap().getAsDouble());
        }
        return options.cancelWhen(() -> isCancelled.getAsBoolean() || isTerminated.getAsBoolean());
    }
}
