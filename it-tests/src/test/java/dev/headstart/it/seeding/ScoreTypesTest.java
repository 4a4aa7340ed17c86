package dev.headstart.it.seeding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import ai.timefold.solver.core.api.score.buildin.hardmediumsoft.HardMediumSoftScore;
import ai.timefold.solver.core.api.score.buildin.hardsoftbigdecimal.HardSoftBigDecimalScore;
import ai.timefold.solver.core.api.score.buildin.simplelong.SimpleLongScore;
import dev.headstart.binding.FacilityLocationBinding;
import dev.headstart.binding.ScoreLevel;
import dev.headstart.binding.Seeding;
import dev.headstart.binding.Verdict;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** One network under each kind of score. Bounds and estimates come in the score's own units. */
public class ScoreTypesTest {
    private static final Sites SITES = new Sites(5);

    /** A solution of both planners, which writes its score as text. */
    @PlanningSolution
    @org.optaplanner.core.api.domain.solution.PlanningSolution
    public abstract static class Scored {
        @PlanningEntityCollectionProperty
        @org.optaplanner.core.api.domain.solution.PlanningEntityCollectionProperty
        List<Job> jobs = SITES.board(false).jobs;

        String pattern;
        BigDecimal unit;

        long cost() {
            return SITES.cost(Board.placesOf(jobs));
        }

        /** Parses the score with the class of one of the subclass's fields. */
        Object score(String field) {
            String text =
                    pattern.formatted(unit.multiply(BigDecimal.valueOf(-cost())).toPlainString());
            try {
                return getClass()
                        .getDeclaredField(field)
                        .getType()
                        .getMethod("parseScore", String.class)
                        .invoke(null, text);
            } catch (ReflectiveOperationException failure) {
                throw new AssertionError(failure);
            }
        }
    }

    @PlanningSolution
    @org.optaplanner.core.api.domain.solution.PlanningSolution
    public static class Simple extends Scored {
        @PlanningScore
        SimpleLongScore timefold;

        @org.optaplanner.core.api.domain.solution.PlanningScore
        org.optaplanner.core.api.score.buildin.simplelong.SimpleLongScore optaPlanner;
    }

    @PlanningSolution
    @org.optaplanner.core.api.domain.solution.PlanningSolution
    public static class ThreeLevels extends Scored {
        @PlanningScore
        HardMediumSoftScore timefold;

        @org.optaplanner.core.api.domain.solution.PlanningScore
        org.optaplanner.core.api.score.buildin.hardmediumsoft.HardMediumSoftScore optaPlanner;
    }

    @PlanningSolution
    @org.optaplanner.core.api.domain.solution.PlanningSolution
    public static class Decimal extends Scored {
        @PlanningScore
        HardSoftBigDecimalScore timefold;

        @org.optaplanner.core.api.domain.solution.PlanningScore
        org.optaplanner.core.api.score.buildin.hardsoftbigdecimal.HardSoftBigDecimalScore optaPlanner;
    }

    @PlanningSolution
    @org.optaplanner.core.api.domain.solution.PlanningSolution
    public static class Bendable extends Scored {
        @PlanningScore(bendableHardLevelsSize = 2, bendableSoftLevelsSize = 3)
        BendableLongScore timefold;

        @org.optaplanner.core.api.domain.solution.PlanningScore(bendableHardLevelsSize = 2, bendableSoftLevelsSize = 3)
        org.optaplanner.core.api.score.buildin.bendablelong.BendableLongScore optaPlanner;
    }

    private record InUnits(ScoreLevel costLevel) implements FacilityLocationBinding<Scored, Job, Integer> {
        @Override
        public double openingCost(Scored solution, Integer site) {
            return solution.unit.doubleValue() * SITES.rents[site];
        }

        @Override
        public double serviceCost(Scored solution, Job job, Integer site) {
            return solution.unit.doubleValue() * SITES.distances[job.id][site];
        }
    }

    static Stream<Arguments> scores() {
        return Planner.both()
                .flatMap(planner -> Stream.of(
                        Arguments.of(planner, new Simple(), "%s", "1000000000000", ScoreLevel.SOFT),
                        Arguments.of(planner, new ThreeLevels(), "0hard/%smedium/-7soft", "1", ScoreLevel.MEDIUM),
                        Arguments.of(planner, new Decimal(), "0hard/%ssoft", "0.0007", ScoreLevel.SOFT),
                        Arguments.of(planner, new Bendable(), "[0/0]hard/[0/%s/-7]soft", "100", ScoreLevel.soft(1))));
    }

    @ParameterizedTest
    @MethodSource("scores")
    void isSeededWithABindingAndWithout(
            Planner planner, Scored empty, String pattern, BigDecimal unit, ScoreLevel level) {
        empty.pattern = pattern;
        empty.unit = unit;
        long optimum = SITES.board(false).optimum().orElseThrow();
        double inUnits = unit.multiply(BigDecimal.valueOf(optimum)).doubleValue();
        List<Verdict> verdicts = new ArrayList<>();
        Seeding<Scored> probing = Seeding.<Scored>byProbing()
                .options(Planner.PROOF)
                .listener((solution, verdict) -> verdicts.add(verdict));

        assertThat(planner.seed(empty, probing).cost()).isEqualTo(optimum);
        assertThat(planner.seed(empty, probing.binding(new InUnits(level))).cost())
                .isEqualTo(optimum);

        assertThat(verdicts.get(0).estimate().orElseThrow()).isCloseTo(inUnits, within(1e-6 * inUnits));
        assertThat(verdicts.get(1).bound().orElseThrow()).isBetween((1 - 1e-6) * inUnits, inUnits);
        assertThat(verdicts.get(1).gap().orElseThrow()).isLessThanOrEqualTo(1e-6);
    }
}
