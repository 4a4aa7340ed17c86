package dev.headstart.planner.internal.seeding;

import dev.headstart.Options;
import dev.headstart.binding.Binding;
import dev.headstart.binding.CertificateHolder;
import dev.headstart.binding.ScoreRelation;
import dev.headstart.binding.Seeding;
import dev.headstart.planner.internal.model.BindingClass;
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
public final class Seeder<S> {
    private final Logger log;
    private final Examiner examiner = new Examiner();
    private final @Nullable Duration solverLimit;
    private Seeding<S> seeding;

    /** The work of a phase that logs under its own class, in a solver with this time limit, if that is known. */
    public Seeder(Class<?> phase, Seeding<S> seeding, @Nullable Duration solverLimit) {
        log = LoggerFactory.getLogger(phase);
        this.seeding = seeding;
        this.solverLimit = solverLimit;
    }

    /** Refuses to add a phase beside commands that hold one, since the two would leave no time for a search. */
    public static void requireNone(Class<?> phase, @Nullable List<?> commands) {
        if (commands != null && commands.stream().anyMatch(phase::isInstance)) {
            throw new InvalidInputException("The solver configuration has a Headstart phase already. Call"
                    + " HeadstartPhase.addTo once, with all settings in one Seeding.");
        }
    }

    /** Reads or refuses the property {@code bindingClass}. */
    @SuppressWarnings("unchecked") // Whether it fits the solution shows when it is first given one.
    public void setBindingClass(String name) {
        seeding = seeding.binding((Binding<S>) new BindingClass("the Headstart phase", name).create());
    }

    /** Reads or refuses the property {@code timeLimit}. */
    public void setTimeLimit(String limit) {
        seeding = seeding.options(seeding.options().timeLimit(PhaseProperties.timeLimit(limit)));
    }

    /** Reads or refuses the property {@code gap}. */
    public void setGap(String percentage) {
        seeding = seeding.options(seeding.options().stopAtGap(PhaseProperties.gap("gap", percentage)));
    }

    /** Reads or refuses the property {@code stopSolverAtGap}. */
    public void setStopSolverAtGap(String percentage) {
        seeding = seeding.stopSolverAtGap(PhaseProperties.gap("stopSolverAtGap", percentage));
    }

    /** Reads or refuses the property {@code seed}. */
    public void setSeed(String seed) {
        seeding = seeding.options(seeding.options().seed(PhaseProperties.seed(seed)));
    }

    /** Reads or refuses the property {@code threads}. */
    public void setThreads(String count) {
        seeding = seeding.options(seeding.options().threads(PhaseProperties.threads(count)));
    }

    /** Reads or refuses the property {@code algorithm}. */
    public void setAlgorithm(String id) {
        List<String> known =
                examiner.headstart().algorithms().stream().map(Algorithm::id).toList();
        // With none at all, the solve names the missing dependency.
        if (!known.isEmpty() && !known.contains(id.strip())) {
            throw PhaseProperties.wrong("algorithm", id, "but must be one of " + String.join(", ", known));
        }
        seeding = seeding.options(seeding.options().algorithm(id.strip()));
    }

    /** Whether the solver is to stop at a gap. It fails if no gap can be proven. */
    public boolean stopsSolver() {
        if (seeding.solverGapTarget().isEmpty()) {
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
    public Optional<GapStop> seed(WorkingModel<S> model, BooleanSupplier isTerminated) {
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
        return gauge == null || seeding.solverGapTarget().isEmpty()
                ? Optional.empty()
                : Optional.of(new GapStop(gauge, seeding.solverGapTarget().getAsDouble(), holder, log));
    }

    private Options options(BooleanSupplier isTerminated) {
        Options options = seeding.options();
        BooleanSupplier isCancelled = options.cancellation();
        // Where the score is Headstart's cost, the gap that ends the solver is the one to work towards.
        if (stopsSolver()
                && options.gapTarget().isEmpty()
                && seeding.binding().orElseThrow().relation() == ScoreRelation.EQUAL) {
            options = options.stopAtGap(seeding.solverGapTarget().getAsDouble());
        }
        return options.cancelWhen(() -> isCancelled.getAsBoolean() || isTerminated.getAsBoolean());
    }
}
