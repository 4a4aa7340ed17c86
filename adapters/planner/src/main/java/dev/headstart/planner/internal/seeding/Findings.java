package dev.headstart.planner.internal.seeding;

import dev.headstart.Certificate;
import dev.headstart.Outcome;
import dev.headstart.binding.Verdict;
import dev.headstart.planner.internal.model.PlannerScore;
import dev.headstart.planner.internal.translation.Reading;
import dev.headstart.problem.InvalidInputException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The one implementation of {@link Verdict}.
 *
 * @param answer Headstart's outcome, which is not handed out for a learnt problem since it holds a certificate
 */
record Findings(
        Optional<Outcome<?>> answer,
        boolean isLearnt,
        boolean isSeeded,
        Proven proven,
        OptionalDouble estimate,
        String message)
        implements Verdict {
    /** What rests on a checked binding. */
    record Proven(
            OptionalDouble bound,
            @Nullable Gauge gauge,
            OptionalDouble gap,
            Optional<Certificate> certificate,
            boolean isFullyChecked) {
        static final Proven NOTHING =
                new Proven(OptionalDouble.empty(), null, OptionalDouble.empty(), Optional.empty(), false);
    }

    static Findings unproven(@Nullable Outcome<?> outcome, boolean isSeeded, String message) {
        return new Findings(
                Optional.ofNullable(outcome), false, isSeeded, Proven.NOTHING, OptionalDouble.empty(), message);
    }

    /** A gap, rounded up. */
    static String percent(double gap) {
        return Double.isFinite(gap) ? Reading.format(Math.ceil(gap * 1e6) / 1e4) + "%" : "infinite";
    }

    @Override
    public Optional<Certificate> certificate() {
        return proven.certificate();
    }

    @Override
    public Optional<Outcome<?>> outcome() {
        return isLearnt ? Optional.empty() : answer;
    }

    @Override
    public Duration solvingTime() {
        return answer.map(Outcome::elapsed).orElse(Duration.ZERO);
    }

    @Override
    public OptionalDouble bound() {
        return proven.bound();
    }

    @Override
    public OptionalDouble gap() {
        return proven.gap();
    }

    @Override
    public OptionalDouble gapOf(Number[] levels) {
        Gauge gauge = proven.gauge();
        if (gauge == null) {
            return OptionalDouble.empty();
        }
        int levelCount = gauge.yardstick().score().levelCount();
        if (levels.length != levelCount) {
            throw new InvalidInputException("The score " + Arrays.toString(levels) + " does not have the model's "
                    + levelCount + " levels. Pass its toLevelNumbers().");
        }
        double[] numbers =
                Arrays.stream(levels).mapToDouble(Number::doubleValue).toArray();
        return gauge.gap(new PlannerScore(Arrays.toString(levels), numbers, 0));
    }

    @Override
    public boolean isFullyChecked() {
        return proven.isFullyChecked();
    }

    @Override
    public String toString() {
        return message;
    }
}
