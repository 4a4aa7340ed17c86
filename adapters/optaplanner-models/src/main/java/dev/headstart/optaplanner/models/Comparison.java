package dev.headstart.optaplanner.models;

import dev.headstart.Headstart;
import dev.headstart.NoPlanException;
import dev.headstart.Options;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import java.time.Duration;
import java.util.function.Consumer;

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
    public static Comparison of(Headstart headstart) {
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
        return new Race<>(headstart, problem, PlanningModels.of(problem).formulate(problem), limited, search, watchers)
                .run();
    }

    /**
     * Says at once what {@link #run} would, if no model takes this type of problem.
     *
     * @throws InvalidInputException if there is no model for the problem
     */
    public static void requireModel(Problem<?> problem) {
        PlanningModels.of(problem);
    }
}
