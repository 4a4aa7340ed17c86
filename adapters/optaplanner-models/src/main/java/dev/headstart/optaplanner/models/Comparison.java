package dev.headstart.optaplanner.models;

import dev.headstart.Headstart;
import dev.headstart.NoPlanException;
import dev.headstart.Options;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * A race between OptaPlanner alone and OptaPlanner seeded by Headstart. Immutable: each setter returns a changed copy.
 *
 * <p>Both get the same model, configuration, threads and time, after the same warm-up. The seeded one pays for its seed
 * out of that time. Headstart's checker prices both plans.
 */
public final class Comparison {
    private static final Duration DEFAULT_LIMIT = Duration.ofSeconds(5);

    private final Headstart headstart;
    private final Options options;
    private final Search search;
    private final Race.Watchers watchers;

    private Comparison(Headstart headstart, Options options, Search search, Race.Watchers watchers) {
        this.headstart = headstart;
        this.options = options;
        this.search = search;
        this.watchers = watchers;
    }

    /** A race of five seconds each, on one thread, with OptaPlanner's default search. */
    public static Comparison using(Headstart headstart) {
        return new Comparison(
                headstart, Options.defaults().threads(1), Search.DEFAULT, new Race.Watchers(step -> {}, step -> {}));
    }

    /**
     * The same with these options. The time limit (five seconds if there is none), the threads, the seed and the
     * cancellation are for both sides; the rest is for the seeding.
     * OptaPlanner is usually fastest on one thread.
     */
    public Comparison options(Options value) {
        return new Comparison(headstart, value, search, watchers);
    }

    /** The same with this configuration of OptaPlanner on both sides. */
    public Comparison search(Search value) {
        return new Comparison(headstart, options, value, watchers);
    }

    /** The same with a listener to each side's {@linkplain Finish#timeline() timeline} as it grows. */
    public Comparison listeners(Consumer<Milestone> alone, Consumer<Milestone> seeded) {
        return new Comparison(headstart, options, search, new Race.Watchers(alone, seeded));
    }

    /**
     * Runs OptaPlanner alone, then seeded. This takes twice the time limit, and up to two seconds of warm-up.
     *
     * @throws InvalidInputException if there is no model for the problem, or the chosen algorithm does not apply
     * @throws NoPlanException if the problem is proven infeasible
     */
    public <L extends Plan> ComparisonResult<L> run(Problem<L> problem) {
        Options limited = options.timeLimit(options.timeLimit().orElse(DEFAULT_LIMIT));
        return new Race<>(headstart, problem, formulate(problem), limited, search, watchers).run();
    }

    /**
     * Says at once what {@link #run} would, if no model takes this type of problem.
     *
     * @throws InvalidInputException if there is no model for the problem
     */
    public static void requireModel(Problem<?> problem) {
        modelFor(problem);
    }

    private static <L extends Plan> Formulation<L, ?> formulate(Problem<L> problem) {
        return modelFor(problem).formulate(problem);
    }

    private static <L extends Plan> PlanningModel<Problem<L>, L, ?> modelFor(Problem<L> problem) {
        List<PlanningModel<?, ?, ?>> models = new ArrayList<>();
        for (PlanningModel<?, ?, ?> model :
                ServiceLoader.load(PlanningModel.class, PlanningModel.class.getClassLoader())) {
            models.add(model);
        }
        String type = problem.type().id();
        List<PlanningModel<?, ?, ?>> fitting = models.stream()
                .filter(model -> model.problemType().id().equals(type))
                .toList();
        if (fitting.isEmpty()) {
            throw new InvalidInputException("There is no OptaPlanner model for " + type + " problems, so there is"
                    + " nothing to compare with. The comparison covers these types: "
                    + models.stream()
                            .map(model -> model.problemType().id())
                            .sorted()
                            .collect(Collectors.joining(", "))
                    + ". Maybe use solve, which gives a plan and a proven gap for every type.");
        }
        if (fitting.size() > 1) {
            throw new IllegalStateException("Two OptaPlanner models take " + type + " problems: "
                    + fitting.get(0).getClass().getName() + " and "
                    + fitting.get(1).getClass().getName() + ". Remove one.");
        }
        @SuppressWarnings("unchecked") // The model's type is the problem's, so its plans are too.
        PlanningModel<Problem<L>, L, ?> model = (PlanningModel<Problem<L>, L, ?>) fitting.get(0);
        return model;
    }
}
