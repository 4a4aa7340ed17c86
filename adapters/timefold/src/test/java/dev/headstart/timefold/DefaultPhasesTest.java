package dev.headstart.timefold;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.simple.SimpleScore;
import ai.timefold.solver.core.api.score.calculator.EasyScoreCalculator;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import dev.headstart.binding.Seeding;
import dev.headstart.binding.Verdict;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A model that Headstart cannot seed is solved as it would be without the phase. */
public class DefaultPhasesTest {
    @PlanningEntity
    public static class Round {
        @PlanningListVariable
        List<String> stops = new ArrayList<>();
    }

    @PlanningEntity
    public static class Driver {
        @PlanningVariable
        Integer start;
    }

    @PlanningSolution
    public static class Day {
        @ValueRangeProvider
        List<String> stops = List.of("mill", "inn");

        @ValueRangeProvider
        List<Integer> hours = List.of(9, 7, 8);

        @PlanningEntityCollectionProperty
        List<Round> rounds = List.of(new Round());

        @PlanningEntityCollectionProperty
        List<Driver> drivers = List.of(new Driver());

        @PlanningScore
        SimpleScore score;
    }

    public static class Earliest implements EasyScoreCalculator<Day, SimpleScore> {
        @Override
        public SimpleScore calculateScore(Day day) {
            Integer start = day.drivers.get(0).start;
            return SimpleScore.of(start == null ? 0 : -start);
        }
    }

    @Test
    void everyVariableOfAMixedModelIsConstructed() {
        SolverConfig config = new SolverConfig()
                .withSolutionClass(Day.class)
                .withEntityClasses(Round.class, Driver.class)
                .withEasyScoreCalculatorClass(Earliest.class)
                .withTerminationConfig(new TerminationConfig().withScoreCalculationCountLimit(50L));
        List<Verdict> verdicts = new ArrayList<>();
        Seeding<Day> seeding = Seeding.<Day>byProbing().listener((day, verdict) -> verdicts.add(verdict));
        Day solved = SolverFactory.<Day>create(HeadstartPhase.addTo(config, seeding))
                .buildSolver()
                .solve(new Day());
        assertThat(verdicts.get(0).message()).contains("Round.stops");
        assertThat(solved.rounds.get(0).stops).containsExactlyInAnyOrder("mill", "inn");
        assertThat(solved.drivers.get(0).start).isEqualTo(7);
    }
}
