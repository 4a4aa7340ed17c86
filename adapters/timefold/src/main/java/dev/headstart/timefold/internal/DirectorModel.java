package dev.headstart.timefold.internal;

import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.impl.score.constraint.ConstraintMatchPolicy;
import ai.timefold.solver.core.impl.score.director.InnerScore;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import ai.timefold.solver.core.impl.score.director.ScoreDirectorFactory;
import ai.timefold.solver.core.impl.solver.DefaultSolverFactory;
import dev.headstart.binding.ScoreLevel;
import dev.headstart.planner.internal.model.LevelLabels;
import dev.headstart.planner.internal.model.PlannerScore;
import dev.headstart.planner.internal.model.Variable;
import dev.headstart.planner.internal.model.WorkingModel;
import dev.headstart.planner.internal.seeding.Judge;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** Timefold's score director as a {@link WorkingModel}. */
public final class DirectorModel<S> implements WorkingModel<S> {
    private final InnerScoreDirector<S, ?> director;
    private final List<Variable> variables;

    /** A view of the working solution as it is now; a problem change needs a new one. */
    public DirectorModel(ScoreDirector<S> scoreDirector) {
        director = (InnerScoreDirector<S, ?>) scoreDirector;
        variables = director.getSolutionDescriptor().getEntityDescriptors().stream()
                .flatMap(entity -> entity.getDeclaredGenuineVariableDescriptors().stream())
                .<Variable>map(descriptor -> new DirectorVariable<>(director, descriptor))
                .toList();
    }

    /** Does some work on a clone of a solution, with a score director of its own. */
    public static <S, R> R onClone(SolverFactory<S> factory, S solution, Function<WorkingModel<S>, R> work) {
        @SuppressWarnings("unchecked") // It is the same factory.
        DefaultSolverFactory<S> real = Judge.requireOwn(DefaultSolverFactory.class, factory);
        return onClone(real.getScoreDirectorFactory(), solution, false, work);
    }

    private static <S, R> R onClone(
            ScoreDirectorFactory<S, ?> factory, S solution, boolean tracks, Function<WorkingModel<S>, R> work) {
        ConstraintMatchPolicy policy = tracks && factory.supportsConstraintMatching()
                ? ConstraintMatchPolicy.ENABLED_WITHOUT_JUSTIFICATIONS
                : ConstraintMatchPolicy.DISABLED;
        try (InnerScoreDirector<S, ?> scratch = factory.createScoreDirectorBuilder()
                .withConstraintMatchPolicy(policy)
                .build()) {
            scratch.setWorkingSolution(scratch.cloneSolution(solution));
            return work.apply(new DirectorModel<>(scratch));
        }
    }

    /** A score in the form that all planners share. */
    public static PlannerScore neutral(InnerScore<?> score) {
        return new PlannerScore(score.raw(), score.raw().toLevelDoubles(), score.unassignedCount());
    }

    @Override
    public S solution() {
        return director.getWorkingSolution();
    }

    @Override
    public List<Variable> variables() {
        return variables;
    }

    @Override
    public List<ScoreLevel> levels() {
        return LevelLabels.parse(director.getScoreDefinition().getLevelLabels());
    }

    @Override
    public int hardLevelCount() {
        return director.getScoreDefinition().getFeasibleLevelsSize();
    }

    @Override
    public PlannerScore score() {
        return neutral(director.calculateScore());
    }

    @Override
    public Map<String, double[]> constraintTotals() {
        Score<?> score = director.calculateScore().raw();
        if (!director.getConstraintMatchPolicy().isEnabled()) {
            return Map.of("score", score.toLevelDoubles());
        }
        Map<String, double[]> totals = new TreeMap<>();
        director.getConstraintMatchTotalMap()
                .forEach((id, total) -> totals.put(id, total.getScore().toLevelDoubles()));
        return totals;
    }

    @Override
    public <R> R onScratch(boolean tracksConstraints, Function<WorkingModel<S>, R> work) {
        return onClone(director.getScoreDirectorFactory(), solution(), tracksConstraints, work);
    }
}
