package dev.headstart.optaplanner;

import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.binding.Binding;
import dev.headstart.binding.CertificateHolder;
import dev.headstart.binding.Verdict;
import dev.headstart.planner.internal.seeding.Examination;
import dev.headstart.planner.internal.seeding.PhaseProperties;
import dev.headstart.planner.internal.seeding.Translation;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.spi.Algorithm;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.score.director.ScoreDirector;
import org.optaplanner.core.impl.phase.custom.CustomPhaseCommand;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The custom phase that gives a solver Headstart's plan and proves how good it is.
 *
 * <p>It starts from the solver's plan, leaves pinned entities alone, and never leaves a worse score than it found. If
 * the score contradicts the binding, it throws {@link InvalidInputException}. If it has no plan, it logs why and leaves
 * the solver to its next phase.
 *
 * <p>A phase cannot see the solver's termination, so it has a time limit of its own. Without one it makes Headstart's
 * default effort, for ten seconds at most. It keeps nothing between calls: once configured, it can serve many solvers
 * at once. The setters are the {@code customProperties} of a solver configuration.
 *
 * @param <S> the planning solution
 */
public final class HeadstartPhase<S> implements CustomPhaseCommand<S> {
    private static final Logger LOG = LoggerFactory.getLogger(HeadstartPhase.class);

    private final Headstart headstart = Headstart.load();
    private @Nullable Binding<S> binding;
    private Options options;

    /** For a solver configuration, which must go on to set {@code bindingClass}. */
    public HeadstartPhase() {
        options = Options.defaults().threads(1);
    }

    /** For {@code CustomPhaseConfig.withCustomPhaseCommands}. */
    public HeadstartPhase(Binding<S> binding, Options options) {
        this.binding = binding;
        this.options = options;
    }

    /** The full name of the {@link Binding}'s class. Required. */
    @SuppressWarnings("unchecked") // Whether it fits the solution shows when it is first given one.
    public void setBindingClass(String name) {
        binding = (Binding<S>) PhaseProperties.binding(name);
    }

    /** Improves plan and bound for this long, such as {@code 500ms}, {@code 10s} or {@code 2m}. */
    public void setTimeLimit(String limit) {
        options = options.timeLimit(PhaseProperties.timeLimit(limit));
    }

    /** Ends the phase once this gap is certified, such as {@code 0.5%}. */
    public void setGap(String percentage) {
        options = options.stopAtGap(PhaseProperties.gap(percentage));
    }

    /** Seeds Headstart's random choices; 0 by default. */
    public void setSeed(String seed) {
        options = options.seed(PhaseProperties.seed(seed));
    }

    /** The most threads to use; 1 by default, like the solver. */
    public void setThreads(String count) {
        options = options.threads(PhaseProperties.threads(count));
    }

    /** Runs the algorithm with this id alone. */
    public void setAlgorithm(String id) {
        List<String> known = headstart.algorithms().stream().map(Algorithm::id).toList();
        // With none at all, the solve names the missing dependency.
        if (!known.isEmpty() && !known.contains(id.strip())) {
            throw PhaseProperties.wrong("algorithm", id, "but must be one of " + String.join(", ", known));
        }
        options = options.algorithm(id.strip());
    }

    @Override
    public void changeWorkingSolution(ScoreDirector<S> scoreDirector) {
        if (binding == null) {
            throw new InvalidInputException("The Headstart phase has no bindingClass. Add <property"
                    + " name=\"bindingClass\" value=\"com.example.MyBinding\"/> to its <customProperties>.");
        }
        CertificateHolder holder = holderOf(binding, scoreDirector.getWorkingSolution());
        if (holder != null) {
            holder.clear();
        }
        Verdict verdict = new Examination<>(new DirectorModel<>(scoreDirector), binding, options).seed(headstart);
        verdict.outcome().failures().forEach(failure -> LOG.warn("{}", failure.message()));
        if (verdict.certificate().isPresent()) {
            LOG.info("{}", verdict.message());
        } else {
            LOG.warn("{}", verdict.message());
        }
        if (holder != null) {
            holder.set(verdict);
        }
    }

    private static <S> @Nullable CertificateHolder holderOf(Binding<S> binding, S solution) {
        try {
            return binding.holder(solution);
        } catch (ClassCastException misfit) {
            throw Translation.misfit(binding, misfit);
        }
    }
}
